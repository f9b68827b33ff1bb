#include "pairing/dated_plan.h"

#include <algorithm>
#include <tuple>

namespace homeward {
namespace {

/// A leg departs by its own terminal's clock, and keeps its length whatever the clocks do on the way.
DatedLeg dated(const Leg& leg, LocalTime periodStart, const Solution& solution, const Network& network) {
    const Trip& trip = solution.tripOf(leg.from, leg.departure);
    const Moment departs = network.zones[placeAt(leg.from)].fromLocal(
        periodStart + leg.departs + clockOffset(leg.from, solution.line.bAhead));
    return {leg.passenger ? DatedLeg::Kind::Ride : DatedLeg::Kind::Drive,
            trip.id,
            trip.name,
            placeAt(leg.from),
            placeAt(other(leg.from)),
            departs,
            departs + (leg.arrives - leg.departs),
            trip.breaks};
}

} // namespace

std::vector<DatedRoundTrip> datedRoundTrips(const Solution& solution, const Network& network,
                                            DateRange dates) {
    std::vector<DatedRoundTrip> all;
    // From a week early to a day late, since B's clock may be behind or ahead of the period's.
    for (LocalTime periodStart = mondayOf(dates.first) - oneWeek; periodStart <= dates.end + oneDay;
         periodStart += solution.departures().period()) {
        for (const RoundTrip& planned : solution.plan->roundTrips) {
            const auto [out, back] = legsOf(planned, solution.departures());
            DatedLeg first = dated(out, periodStart, solution, network);
            if (dates.contains(network.zones[first.from].dateAt(first.departs))) {
                DatedLeg second = dated(back, periodStart, solution, network);
                second.followsRest = planned.sleepsOver;
                all.push_back({depotAt(planned.depot), {std::move(first), std::move(second)}});
            }
        }
    }
    std::ranges::sort(all, {}, [](const DatedRoundTrip& each) {
        return std::tuple(each.departs(), each.arrives(), each.legs.front().trip, each.legs.back().trip);
    });
    return all;
}

} // namespace homeward
