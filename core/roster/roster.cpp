#include "roster/roster.h"

#include <algorithm>
#include <set>
#include <utility>

namespace homeward::roster {

bool Roster::carriesIn(const DatedRoundTrip& roundTrip) const {
    const DatedLeg& last = roundTrip.legs.back();
    return dateOf(roundTrip) < start && network.zones[last.from].dateAt(last.departs) >= start;
}

bool Roster::hasRules(const labour::RuleSet& others) const {
    labour::RuleSet own = rules;
    if (!hasDuties()) {
        static_cast<labour::Agreement&>(own) = others;
    }
    return own == others;
}

CrewId Roster::find(const Crew& crew) const {
    // A crew that has moved may be there under both depots.
    auto found = std::ranges::find_if(
        crews, [&](const Crew& own) { return own.depot == crew.depot && own.isSameAs(crew); });
    if (found == crews.end()) {
        found = std::ranges::find_if(crews, [&](const Crew& own) { return own.isSameAs(crew); });
    }
    return found == crews.end() ? noCrew : static_cast<CrewId>(found - crews.begin());
}

int Roster::crewsUsed(DepotId depot) const {
    std::set<CrewId> used;
    for (const RosteredRoundTrip& roundTrip : roundTrips) {
        if (roundTrip.depot == depot && roundTrip.crew != noCrew && !crews[roundTrip.crew].isOutside) {
            used.insert(roundTrip.crew);
        }
    }
    return static_cast<int>(used.size());
}

int Roster::crewsUsed() const {
    int used = 0;
    for (const DepotId depot : network.depots.ids()) {
        used += crewsUsed(depot);
    }
    return used;
}

int Roster::uncovered() const {
    return static_cast<int>(std::ranges::count(roundTrips, noCrew, &RosteredRoundTrip::crew));
}

Minutes Roster::longestAway() const {
    Minutes longest{};
    for (const DatedRoundTrip& roundTrip : roundTrips) {
        if (!roundTrip.isStranded && !roundTrip.isExtra()) {
            longest = std::max(longest, roundTrip.away(rules).length());
        }
    }
    return longest;
}

Need Roster::need() const {
    Need sum;
    for (const Need& each : needs) {
        sum = {sum.lowerBound + each.lowerBound, sum.more + each.more};
    }
    return sum;
}

Load loadOf(const Roster& roster, const DatedRoundTrip& roundTrip, const DatedRoundTrip* before) {
    constexpr int saturday = 5;
    const Zone& zone = roster.network.zoneOf(roundTrip.depot);
    const Interval away = roundTrip.away(roster.rules);
    const DateRange dates = zone.datesOf(away);
    Load load{away.length()};
    for (Date date = dates.first; date < dates.end; ++date) {
        if (before != nullptr && before->away(roster.rules).ends > zone.startOf(date)) {
            continue;
        }
        load.nights += away.begins < zone.fromLocal(date + nightLength) ? 1 : 0;
        load.weekendDays += weekdayOf(date) >= saturday ? 1 : 0;
        load.holidays += roster.unusual.contains(date) && roster.unusual.at(date).holiday ? 1 : 0;
    }
    return load;
}

ById<CrewId, Load> loadsOf(const Roster& roster) {
    auto loads = ById<CrewId, Load>::like(roster.crews);
    auto last = ById<CrewId, const DatedRoundTrip*>::like(roster.crews);
    for (const RosteredRoundTrip& each : roster.roundTrips) {
        if (each.crew != noCrew) {
            loads[each.crew] = loads[each.crew] + loadOf(roster, each, std::exchange(last[each.crew], &each));
        }
    }
    return loads;
}

} // namespace homeward::roster
