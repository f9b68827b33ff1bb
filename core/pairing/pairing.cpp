#include "pairing/pairing.h"

#include <tuple>

namespace homeward {

void Settled::add(const DatedRoundTrip& roundTrip, const Network& network) {
    for (const DatedLeg& leg : roundTrip.legs) {
        if (leg.kind == DatedLeg::Kind::Drive) {
            runs.insert(keyOf(leg, network));
        }
    }
}

void Settled::prefer(const DatedRoundTrip& roundTrip, const Network& network) {
    // Any other duty is no pairing of runs.
    if (roundTrip.duty && !roundTrip.hasNightAway()) {
        return;
    }
    preferred.push_back(roundTrip);
    std::vector<DatedLeg> trips = roundTrip.legs;
    std::erase_if(trips, [](const DatedLeg& leg) { return leg.kind == DatedLeg::Kind::Transfer; });
    for (const DatedLeg& leg : trips) {
        if (leg.kind == DatedLeg::Kind::Drive) {
            partners[keyOf(leg, network)] =
                keyOf(&leg == &trips.front() ? trips.back() : trips.front(), network);
        }
    }
}

bool bearsOn(const DatedRoundTrip& roundTrip, DateRange dates, const Network& network) {
    return keyOf(roundTrip.legs.front(), network).second < dates.end &&
           keyOf(roundTrip.legs.back(), network).second + Days(1) >= dates.first;
}

void sortByDeparture(std::vector<DatedRoundTrip>& roundTrips) {
    std::ranges::stable_sort(roundTrips, {}, [](const DatedRoundTrip& each) {
        return std::tuple(each.departs(), each.arrives(), each.legs.front().trip, each.legs.back().trip);
    });
}

} // namespace homeward
