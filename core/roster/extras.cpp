#include "roster/extras.h"

#include "roster/handover.h"
#include "roster/restaffing.h"

namespace homeward::roster {
namespace {

using Errand = DatedLeg::Errand;

/// First what overlaps it. If that is not enough, also what would cut into the rests around it.
void makeRoomFor(Roster& roster, const Timeline& others, const RosteredRoundTrip& extra, Moment now) {
    const Interval away = extra.away(roster.rules);
    for (const Minutes margin : {Minutes(0), roster.rules.rest}) {
        if (!hindranceToNew(Checker(roster, others), extra.crew, extra)) {
            return;
        }
        for (RosteredRoundTrip& own : roster.roundTrips) {
            if (own.crew == extra.crew && !own.isLocked && own.departs() >= now &&
                own.away(roster.rules).overlap({away.begins - margin, away.ends + margin}) > Minutes(0)) {
                own.crew = noCrew;
                own.isByHand = false;
            }
        }
    }
}

std::vector<RosteredRoundTrip> wantedIn(const Roster& roster, std::span<const Extra> extras) {
    std::vector<RosteredRoundTrip> wanted;
    for (const Extra& extra : extras) {
        for (const DatedRoundTrip& each : roundTripsOf(extra, roster.network, roster.rules)) {
            if (!roster.dates().contains(roster.dateOf(each))) {
                continue;
            }
            const CrewId crew =
                extra.crew.name.empty()
                    ? noCrew
                    : roster.find(
                          {.name = extra.crew.name, .depot = extra.depot, .number = extra.crew.number});
            const RosteredRoundTrip work{each, crew, each.isOwnWork(), noEvent, crew != noCrew};
            if (!each.isOwnWork() || (crew != noCrew && !isAbsentFor(roster, work))) {
                wanted.push_back(work);
            }
        }
    }
    return wanted;
}

} // namespace

std::vector<DatedRoundTrip> roundTripsOf(const Extra& extra, const Network& network,
                                         const labour::RuleSet& rules) {
    const PlaceId home = network.depots[extra.depot];
    std::vector<DatedRoundTrip> all{{extra.depot, {}}};
    const auto add = [&](Errand errand, Moment departs, Minutes length, Minutes breaks) {
        DatedLeg leg{DatedLeg::Kind::Transfer,
                     static_cast<TripId>(extra.id),
                     extra.title,
                     home,
                     home,
                     departs,
                     departs + length,
                     breaks};
        leg.errand = errand;
        std::vector<DatedLeg>& legs = all.back().legs;
        leg.followsRest =
            !legs.empty() && leg.signsOn(rules) - legs.back().signsOff(rules) >= rules.shortestRest();
        if (length > Minutes(0)) {
            legs.push_back(std::move(leg));
        }
    };
    const Interval out = extra.time;
    if (!extra.isHire) {
        // Its times are all that the crew is there for.
        const Minutes length = std::max(Minutes(1), out.length() - rules.signOn - rules.signOff);
        add(extra.crew.name.empty() ? Errand::Work : Errand::OwnWork, out.begins + rules.signOn, length,
            length);
        return all;
    }

    add(Errand::HireEmpty, out.begins - extra.approach, extra.approach, {});
    add(Errand::HireOut, out.begins, out.length(), extra.breaks);
    const Minutes wayHome = out.length() + extra.approach;
    if (!extra.back || !extra.waits) {
        // The crew has its layover before it turns back.
        add(Errand::HireEmpty, out.ends + rules.minLayover, wayHome, extra.breaks);
    }
    if (const auto& back = extra.back) {
        if (!extra.waits) {
            all.push_back({extra.depot, {}});
            add(Errand::HireEmpty, back->begins - rules.minLayover - wayHome, wayHome, extra.breaks);
        }
        add(Errand::HireBack, back->begins, back->length(), extra.breaks);
        add(Errand::HireEmpty, back->ends, extra.approach, {});
    }
    return all;
}

bool layExtras(Roster& roster, std::span<const Extra> extras, const Timeline& others, Moment now) {
    std::vector<RosteredRoundTrip> wanted = wantedIn(roster, extras);
    const auto lost = std::erase_if(roster.roundTrips, [&](const RosteredRoundTrip& had) {
        return had.isExtra() && std::erase_if(wanted, [&](const RosteredRoundTrip& each) {
                                    return each.legs == had.legs &&
                                           (!each.isOwnWork() || each.crew == had.crew);
                                }) == 0;
    });
    for (const RosteredRoundTrip& each : wanted) {
        if (each.crew != noCrew) {
            makeRoomFor(roster, others, each, now);
        }
        roster.roundTrips.insert(
            std::ranges::upper_bound(roster.roundTrips, each.departs(), {}, &DatedRoundTrip::departs), each);
    }
    return lost > 0 || !wanted.empty();
}

} // namespace homeward::roster
