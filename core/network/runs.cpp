#include "network/runs.h"

namespace homeward {

DatedLeg Run::leg(DatedLeg::Kind kind) const {
    const auto inFeed =
        std::ranges::find_if(trip->feedIds, [&](const FeedId& each) { return each.calendar.runsOn(date); });
    return {.kind = kind,
            .trip = trip->id,
            .name = trip->name,
            .from = trip->from,
            .to = trip->to,
            .departs = departs,
            .arrives = arrives(),
            .breaks = trip->breaks,
            .feedId = inFeed == trip->feedIds.end() ? std::string() : inFeed->id,
            .placedBreaks = trip->placedBreaks,
            .route = trip->route};
}

std::vector<Run> runsOf(std::span<const ScheduledTrip> trips, const Holidays& holidays,
                        const Network& network, DateRange dates) {
    std::vector<Run> runs;
    for (const ScheduledTrip& trip : trips) {
        const DateRange reach = trip.calendar.reachIn(dates);
        for (Date date = reach.first; date < reach.end; ++date) {
            if (trip.calendar.runsOn(date, holidays)) {
                runs.push_back(
                    {&trip, date, network.zones[trip.from].fromLocal(date + trip.departs, trip.repeated)});
            }
        }
    }
    std::ranges::stable_sort(runs, {}, &Run::departs);
    return runs;
}

} // namespace homeward
