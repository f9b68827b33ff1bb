#include "roster/fairness.h"

#include "roster/seams.h"

namespace homeward::roster {
namespace {

Unsocial unsocialIn(const Load& load) {
    return {static_cast<double>(load.nights), static_cast<double>(load.weekendDays),
            static_cast<double>(load.holidays)};
}

/// A crew that had no work was not there to share it.
ById<CrewId, Unsocial> overShareIn(const Roster& roster) {
    const ById<CrewId, Load> loads = loadsOf(roster);
    std::map<DepotId, std::pair<Load, double>> depots;
    for (const CrewId crew : roster.crews.ids()) {
        if (loads[crew].away > Minutes(0)) {
            auto& [load, shares] = depots[roster.crews[crew].depot];
            load = load + loads[crew];
            shares += roster.crews[crew].shareOf(roster.dates());
        }
    }
    auto over = ById<CrewId, Unsocial>::like(roster.crews);
    for (const CrewId crew : roster.crews.ids()) {
        if (loads[crew].away > Minutes(0)) {
            const auto& [load, shares] = depots[roster.crews[crew].depot];
            const double part = roster.crews[crew].shareOf(roster.dates()) / shares;
            std::ranges::transform(unsocialIn(loads[crew]), unsocialIn(load), over[crew].begin(),
                                   [&](double own, double all) { return own - part * all; });
        }
    }
    return over;
}

} // namespace

ById<CrewId, Unsocial> carriedOver(const Roster& roster, const Timeline& others) {
    constexpr Days year(365);
    auto carried = ById<CrewId, Unsocial>::like(roster.crews);
    for (const Roster& other : others) {
        if (other.end() > roster.start || other.end() <= roster.start - year) {
            continue;
        }
        const ById<CrewId, Unsocial> over = overShareIn(other);
        for (const CrewId there : other.crews.ids()) {
            if (const CrewId here = roster.find(other.crews[there]); here != noCrew) {
                std::ranges::transform(carried[here], over[there], carried[here].begin(), std::plus());
            }
        }
    }
    return carried;
}

WishCount wishesIn(const Roster& roster, const Timeline& others) {
    if (std::ranges::all_of(roster.crews, &DateSet::empty, &Crew::wishes)) {
        return {};
    }
    auto worked = ById<CrewId, DateSet>::like(roster.crews);
    const auto note = [&](const DatedRoundTrip& each, CrewId crew) {
        if (crew != noCrew) {
            worked[crew].add(roster.network.zoneOf(each.depot).datesOf(each.away(roster.rules)));
        }
    };
    for (const RosteredRoundTrip& each : roster.roundTrips) {
        note(each, each.crew);
    }
    for (const OutsideWork& each : outsideWork(roster, others, horizonOf(roster, others))) {
        note(*each.roundTrip, each.crew);
    }
    WishCount count;
    for (const CrewId crew : roster.crews.ids()) {
        for (Date date = roster.start; date < roster.end(); ++date) {
            if (roster.crews[crew].wishes.contains(date)) {
                ++count.all;
                count.met += worked[crew].contains(date) ? 0 : 1;
            }
        }
    }
    return count;
}

} // namespace homeward::roster
