#pragma once

#include "network/runs.h"

namespace homeward {

/// In degrees.
struct Coordinates {
    double latitude = 0;
    double longitude = 0;

    bool operator==(const Coordinates&) const = default;
};

double kilometresBetween(Coordinates x, Coordinates y);

/// The times that the dispatcher has given. Each is good both ways.
using TravelTable = std::map<Ends, Minutes>;

/// How long a transfer takes between any two places: the least, through any others, of the table's time or
/// else the quickest trip and the estimate from the distance.
class TravelTimes {
public:
    enum class Source { Table, Trip, Distance, Through };

    struct Way {
        Minutes time{};
        Source source = Source::Table;
        PlaceId through{}; ///< For that source, one of the places on the way.

        /// It rests on a distance, in whole or in part.
        bool isEstimate = false;
    };

    /// Of the estimates. In a town the first five kilometres go at half the speed.
    enum class Pace { Country, Town };

    TravelTimes() = default;

    /// There is an entry in `coordinates` for each place.
    TravelTimes(const ById<PlaceId, std::optional<Coordinates>>& coordinates,
                std::span<const ScheduledTrip> trips, const TravelTable& table, Pace pace = Pace::Country);

    /// Nothing if no way is known.
    const std::optional<Way>& way(PlaceId from, PlaceId to) const { return ways_[from][to]; }

    Limit between(PlaceId from, PlaceId to) const {
        return way(from, to) ? Limit(way(from, to)->time) : std::nullopt;
    }

    /// Of two that are as near, the first. Nothing if no depot can reach the place.
    std::optional<DepotId> nearestDepot(PlaceId place, const Network& network) const;

private:
    void offer(Ends ends, Way way);

    ById<PlaceId, ById<PlaceId, std::optional<Way>>> ways_;
};

} // namespace homeward
