#include "roster/bounds/sharpen.h"

#include "network/in_parallel.h"
#include "roster/bounds/lower_bound.h"
#include "roster/bounds/prices.h"

namespace homeward::roster {
namespace {

/// With each run as a round trip by itself, all from one depot: no plan asks less of a crew than that.
int boundForAnyPlan(const Roster& roster) {
    const Zone& zone = roster.network.zones[PlaceId()];
    // Duties may cut a run, so its whole is no bound on them.
    if (roster.hasDuties() ||
        !std::ranges::all_of(roster.network.zones, [&](const Zone& each) { return each == zone; })) {
        return 0;
    }
    Roster runs{roster.start, roster.days, roster.rules, roster.network};
    // Without it, a rest would have to follow every run.
    runs.rules.maxShift = roster.rules.maxShift.value_or(oneWeek);
    for (const DatedRoundTrip& roundTrip : roster.roundTrips) {
        for (const DatedLeg& leg : roundTrip.legs) {
            if (leg.kind == DatedLeg::Kind::Drive && !roundTrip.isStranded &&
                zone.dateAt(leg.departs) < roster.end()) {
                runs.roundTrips.push_back({{DepotId(), {leg}}});
            }
        }
    }
    return lowerBound(runs, DepotId());
}

} // namespace

void sharpenBounds(Roster& roster, double effort, const Watch& watch) {
    const std::vector<DepotId> depots = roster.needs.ids();
    const std::vector<int> bounds = inParallel(depots.size(), [&](std::size_t index) {
        const auto [bound, more] = roster.needs[depots[index]];
        const int enough = roster.crewsUsed(depots[index]) + more;
        return bound >= enough
                   ? bound
                   : std::max(bound, boundByPrices(roster, depots[index], enough, effort, watch).crews());
    });
    for (std::size_t index = 0; index < depots.size(); ++index) {
        roster.needs[depots[index]].lowerBound = bounds[index];
    }
    roster.boundForAnyPlan = boundForAnyPlan(roster);
}

} // namespace homeward::roster
