#include "roster/standby.h"

#include "labour/families.h"

namespace homeward::roster {

RosteredRoundTrip standbyFor(const Roster& roster, CrewId crew, Interval span) {
    const DepotId depot = roster.crews[crew].depot;
    const PlaceId place = roster.network.depots[depot];
    DatedLeg wait{DatedLeg::Kind::Transfer, {}, {}, place, place, span.begins + roster.rules.signOn};
    wait.arrives = std::max(wait.departs + Minutes(1), span.ends - roster.rules.signOff);
    wait.breaks = wait.arrives - wait.departs;
    return {{depot, {wait}}, crew};
}

std::optional<RosteredRoundTrip> cutShort(RosteredRoundTrip standby, const DatedRoundTrip& work,
                                          const labour::RuleSet& rules) {
    const Minutes gap = std::max(rules.minLayover, shortestBreak);
    DatedLeg& wait = standby.legs.front();
    if (work.departs() >= wait.arrives + gap || work.arrives() + gap <= wait.departs) {
        return standby;
    }
    wait.arrives = work.departs() - gap;
    wait.breaks = wait.arrives - wait.departs;
    // Without a limit on shifts, nothing may share one with a round trip.
    return rules.maxShift && wait.breaks > Minutes(0) ? std::optional(std::move(standby)) : std::nullopt;
}

} // namespace homeward::roster
