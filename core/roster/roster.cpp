#include "roster/roster.h"

#include <algorithm>
#include <set>

namespace homeward::roster {

bool Roster::carriesIn(const DatedRoundTrip& roundTrip) const {
    const DatedLeg& last = roundTrip.legs.back();
    return dateOf(roundTrip) < start && network.zones[last.from].dateAt(last.departs) >= start;
}

CrewId Roster::find(const Crew& crew) const {
    const auto found = std::ranges::find_if(
        crews, [&](const Crew& own) { return own.name == crew.name && own.depot == crew.depot; });
    return found == crews.end() ? noCrew : static_cast<CrewId>(found - crews.begin());
}

int Roster::crewsUsed(DepotId depot) const {
    std::set<CrewId> used;
    for (const RosteredRoundTrip& roundTrip : roundTrips) {
        if (roundTrip.depot == depot && roundTrip.crew != noCrew) {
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
    }
    return load;
}

} // namespace homeward::roster
