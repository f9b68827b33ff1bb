#include "roster/seams.h"

#include "labour/rule_choices.h"

#include <algorithm>

namespace homeward::roster {
namespace {

/// Whatever the rules, so that one which is turned on later finds its history.
constexpr Days leastHistory{15};

/// As `roster` knows its crew.
RosteredRoundTrip withCrewOf(RosteredRoundTrip roundTrip, const ById<CrewId, CrewId>& same) {
    if (roundTrip.crew != noCrew) {
        roundTrip.crew = same[roundTrip.crew];
    }
    return roundTrip;
}

} // namespace

ById<CrewId, CrewId> sameCrews(const Roster& roster, const Roster& other) {
    ById<CrewId, CrewId> same;
    for (const Crew& crew : other.crews) {
        same.add(roster.find(crew));
    }
    return same;
}

labour::Horizon horizonOf(const Roster& roster, const Timeline& others) {
    std::vector<labour::Horizon::Period> periods;
    for (const Roster& other : others) {
        periods.push_back({other.dates(), other.rules});
    }
    return {roster.dates(), roster.rules, periods};
}

std::vector<OutsideWork> outsideWork(const Roster& roster, const Timeline& others,
                                     const labour::Horizon& horizon) {
    std::vector<OutsideWork> work;
    const auto take = [&](const Roster& holder, const RosteredRoundTrip& each, CrewId crew) {
        work.push_back({&each, crew, asWorked(each, each.event, holder.facts, roster.rules)});
    };
    for (const auto* earlier : {&roster.history, &roster.carriedIn}) {
        for (const RosteredRoundTrip& roundTrip : *earlier) {
            if (roundTrip.crew != noCrew && !others.covers(roster.dateOf(roundTrip))) {
                take(roster, roundTrip, roundTrip.crew);
            }
        }
    }
    for (const RosteredRoundTrip& standby : roster.standbys) {
        take(roster, standby, standby.crew);
    }
    // The roster's last round trips come home after its last date, and the reach counts from then.
    DateRange reach = horizon.reach();
    // The payroll counts whole weeks.
    reach.first = std::min(reach.first, mondayOf(roster.start));
    const Days lookBack = labour::lookBack(roster.rules);
    for (const RosteredRoundTrip& roundTrip : roster.roundTrips) {
        reach.end = std::max(reach.end, roster.network.zoneOf(roundTrip.depot).dateAt(roundTrip.arrives()) +
                                            Days(1) + lookBack);
    }
    for (const Roster& other : others) {
        if (other.dates() == roster.dates() || other.start >= reach.end ||
            other.end() + longestRoundTrip < reach.first) {
            continue;
        }
        const ById<CrewId, CrewId> same = sameCrews(roster, other);
        const auto add = [&](const RosteredRoundTrip& roundTrip) {
            const Date leaves = other.dateOf(roundTrip);
            const Date returns = other.network.zoneOf(roundTrip.depot).dateAt(roundTrip.arrives());
            if (roundTrip.crew != noCrew && same[roundTrip.crew] != noCrew &&
                !roster.dates().contains(leaves) && returns >= reach.first && leaves < reach.end) {
                take(other, roundTrip, same[roundTrip.crew]);
            }
        };
        std::ranges::for_each(other.roundTrips, add);
        std::ranges::for_each(other.standbys, add);
    }
    return work;
}

void takeHistory(Roster& roster, const Timeline& others) {
    const Date since = roster.start - std::max(leastHistory, labour::lookBack(roster.rules));
    roster.carriedIn = carriedInto(roster, others);
    std::erase_if(roster.history,
                  [&](const DatedRoundTrip& each) { return others.covers(roster.dateOf(each)); });
    std::set<Date> known;
    std::ranges::transform(roster.history, std::inserter(known, known.end()),
                           [&](const DatedRoundTrip& each) { return roster.dateOf(each); });
    // The latest first, since it knows best what was worked on the days that no roster has.
    for (int index = std::min(others.indexFrom(roster.start), others.size() - 1); index >= 0; --index) {
        const Roster& earlier = others[index];
        if (earlier.start >= roster.start || earlier.end() + longestRoundTrip < since) {
            continue;
        }
        const ById<CrewId, CrewId> same = sameCrews(roster, earlier);
        const std::set<Date> taken = known;
        for (const auto* roundTrips : {&earlier.history, &earlier.carriedIn, &earlier.roundTrips}) {
            for (const RosteredRoundTrip& each : *roundTrips) {
                const Date date = earlier.dateOf(each);
                if (each.crew != noCrew && same[each.crew] != noCrew && date < roster.start &&
                    !taken.contains(date) &&
                    earlier.network.zoneOf(each.depot).dateAt(each.arrives()) >= since) {
                    roster.history.push_back(withCrewOf(each, same));
                    known.insert(date);
                }
            }
        }
    }
    std::ranges::stable_sort(roster.history, {}, &DatedRoundTrip::departs);
}

void trimHistory(Roster& roster, const Timeline& others) {
    const auto isHeld = [&](const DatedRoundTrip& each) { return others.covers(roster.dateOf(each)); };
    std::erase_if(roster.history, isHeld);
    std::erase_if(roster.carriedIn, isHeld);
    // A round trip that is in both lists is one, and the history knows its crew.
    for (RosteredRoundTrip& carried : roster.carriedIn) {
        if (const auto same = std::ranges::find(roster.history, carried.legs, &DatedRoundTrip::legs);
            same != roster.history.end()) {
            carried = *same;
            roster.history.erase(same);
        }
    }
}

std::vector<RosteredRoundTrip> carriedInto(const Roster& roster, const Timeline& others) {
    std::vector<RosteredRoundTrip> carried;
    std::ranges::copy_if(roster.carriedIn, std::back_inserter(carried),
                         [&](const DatedRoundTrip& each) { return !others.covers(roster.dateOf(each)); });
    for (int index = others.indexFrom(roster.start - longestRoundTrip);
         index < others.size() && others[index].start < roster.start; ++index) {
        const ById<CrewId, CrewId> same = sameCrews(roster, others[index]);
        for (const RosteredRoundTrip& each : others[index].roundTrips) {
            if (roster.carriesIn(each)) {
                carried.push_back(withCrewOf(each, same));
            }
        }
    }
    return carried;
}

std::vector<DrivenLeg> carriedInLegs(const Roster& roster, const Timeline& others) {
    std::vector<DrivenLeg> legs;
    for (const RosteredRoundTrip& roundTrip : carriedInto(roster, others)) {
        for (const DatedLeg& leg : roundTrip.legs) {
            if (leg.kind == DatedLeg::Kind::Drive &&
                roster.dates().contains(keyOf(leg, roster.network).second)) {
                legs.push_back({leg, roundTrip.crew});
            }
        }
    }
    std::ranges::stable_sort(legs, {}, [](const DrivenLeg& each) { return each.leg.departs; });
    return legs;
}

} // namespace homeward::roster
