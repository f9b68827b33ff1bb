#pragma once

#include "network/calendar.h"
#include "network/dated_round_trip.h"

namespace homeward {

/// The id under which a feed has a trip on some of its dates.
struct FeedId {
    std::string id;
    Calendar calendar = {};

    bool operator==(const FeedId&) const = default;
};

/// A trip with its places and its dates. It departs by the clock of its first place, and keeps its duration
/// whatever the clocks do on the way.
struct ScheduledTrip {
    TripId id{};
    std::string name;
    PlaceId from{};
    PlaceId to{};
    Minutes departs{}; ///< From the midnight that begins the listed date. It may pass 24:00.
    Minutes duration{};
    Minutes breaks{};
    Calendar calendar = {};
    Repeated repeated = Repeated::First;
    std::vector<FeedId> feedIds = {};
    std::vector<PlacedBreak> placedBreaks = {};
    std::string route = {};

    bool operator==(const ScheduledTrip&) const = default;
};

/// One time that a trip runs. It points into the list of trips.
struct Run {
    const ScheduledTrip* trip = nullptr;
    Date date{}; ///< As the timetable lists it.
    Moment departs{};

    Moment arrives() const { return departs + trip->duration; }
    DatedLeg leg(DatedLeg::Kind kind = DatedLeg::Kind::Drive) const;
};

/// Those that are listed on some dates, by departure.
std::vector<Run> runsOf(std::span<const ScheduledTrip> trips, const Holidays& holidays,
                        const Network& network, DateRange dates);

/// Names a run in a way that outlives a change of its times: the trip, and the date on which it departs.
using RunKey = std::pair<TripId, Date>;

inline RunKey keyOf(const DatedLeg& leg, const Network& network) {
    return {leg.trip,
            network.zones[leg.restOfTrip ? leg.restOfTrip->from : leg.from].dateAt(leg.tripTime().begins)};
}

inline RunKey keyOf(const Run& run, const Network& network) {
    return {run.trip->id, network.zones[run.trip->from].dateAt(run.departs)};
}

} // namespace homeward
