#include "network/travel_times.h"

#include <cmath>
#include <numbers>

namespace homeward {
namespace {

Minutes estimateFor(double kilometres, TravelTimes::Pace pace) {
    constexpr double roadsPerStraightLine = 1.4;
    constexpr double kilometresAMinute = 50.0 / 60;
    constexpr double slowKilometres = 5;
    const double road = kilometres * roadsPerStraightLine;
    const double slow = pace == TravelTimes::Pace::Town ? std::min(road, slowKilometres) : 0;
    return Minutes(static_cast<int>(std::ceil((road + slow) / kilometresAMinute)));
}

} // namespace

double kilometresBetween(Coordinates x, Coordinates y) {
    constexpr double earthRadius = 6371;
    constexpr double degree = std::numbers::pi / 180;
    const auto haversine = [](double angle) { return std::pow(std::sin(angle * degree / 2), 2); };
    const double share = haversine(y.latitude - x.latitude) + std::cos(x.latitude * degree) *
                                                                  std::cos(y.latitude * degree) *
                                                                  haversine(y.longitude - x.longitude);
    return 2 * earthRadius * std::asin(std::sqrt(std::clamp(share, 0.0, 1.0)));
}

TravelTimes::TravelTimes(const ById<PlaceId, std::optional<Coordinates>>& coordinates,
                         std::span<const ScheduledTrip> trips, const TravelTable& table, Pace pace) {
    const std::vector<PlaceId> places = coordinates.ids();
    for (const PlaceId place : places) {
        ways_.add(ById<PlaceId, std::optional<Way>>::like(coordinates));
        ways_[place][place] = Way();
    }
    for (const ScheduledTrip& trip : trips) {
        offer({trip.from, trip.to}, {trip.duration, Source::Trip});
    }
    for (const PlaceId from : places) {
        for (const PlaceId to : places) {
            if (from < to && coordinates[from] && coordinates[to]) {
                const Minutes time =
                    estimateFor(kilometresBetween(*coordinates[from], *coordinates[to]), pace);
                offer({from, to}, {.time = time, .source = Source::Distance, .isEstimate = true});
            }
        }
    }
    for (const auto& [ends, time] : table) {
        if (ends.first != ends.second) {
            ways_[ends.first][ends.second] = ways_[ends.second][ends.first] = Way{time, Source::Table};
        }
    }
    // Floyd and Warshall.
    for (const PlaceId through : places) {
        for (const PlaceId from : places) {
            const std::optional<Way> there = ways_[from][through];
            for (auto to = places.begin(); there && *to < from; ++to) {
                if (const std::optional<Way>& on = ways_[through][*to]) {
                    offer({from, *to}, {there->time + on->time, Source::Through, through,
                                        there->isEstimate || on->isEstimate});
                }
            }
        }
    }
}

void TravelTimes::offer(Ends ends, Way way) {
    if (std::optional<Way>& known = ways_[ends.second][ends.first]; !known || way.time < known->time) {
        known = ways_[ends.first][ends.second] = way;
    }
}

std::optional<DepotId> TravelTimes::nearestDepot(PlaceId place, const Network& network) const {
    const ById<DepotId, PlaceId>& depots = network.depots;
    std::optional<DepotId> nearest;
    for (const DepotId depot : network.openDepots()) {
        const Limit time = between(depots[depot], place);
        // A depot at the place comes before one that is no time away.
        if (time && (!nearest || time < between(depots[*nearest], place) || depots[depot] == place)) {
            nearest = depot;
        }
    }
    return nearest;
}

} // namespace homeward
