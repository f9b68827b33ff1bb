#include "roster/search/staffing.h"

#include <algorithm>

namespace homeward::roster {

Staffing::Staffing(const Roster& roster, DepotId depot, const DepotWork& work, const Watch& watch)
    : work_(work), watch_(watch), test_(work), reach_(work.movable()) {
    auto fixed = ById<CrewId, Workload>::like(roster.crews);
    for (int index = 0; index < work.count(); ++index) {
        if (work[index].isFixed) {
            fixed[work[index].crew].push_back(index);
        }
    }
    for (const CrewId id : roster.crews.ids()) {
        const Crew& crew = roster.crews[id];
        absences_.add(crew.timesOff(work.zone()));
        barredByTerms_.add({});
        if (crew.depot != depot) {
            continue;
        }
        for (int index = 0; crew.terms != labour::Terms() && index < work.count(); ++index) {
            barredByTerms_[id].push_back(
                !labour::allows(crew.terms, *work[index].source, work.rules(), work.zone()));
        }
        crews.push_back({id, &crew, !crew.isListed, true, crew.shareOf(roster.dates()), std::move(fixed[id]),
                         roster.spares.contains(id) ? &roster.spares.at(id) : nullptr});
    }
}

bool Staffing::isBarred(const SearchCrew& crew, int roundTrip) const {
    const auto overlaps = [&](Interval absent) { return work_.away(roundTrip).overlap(absent) > Minutes(0); };
    if (crew.isStandIn) {
        return work_[roundTrip].inRoster.has_value();
    }
    return crew.id != noCrew && (std::ranges::any_of(absences_[crew.id], overlaps) ||
                                 (!barredByTerms_[crew.id].empty() && barredByTerms_[crew.id][roundTrip]));
}

bool Staffing::hasOpenWork(const SearchCrew& crew) const {
    return std::ranges::any_of(crew.workload, [&](int index) { return !work_[index].isFixed; });
}

std::vector<int> Staffing::strip(SearchCrew& crew) const {
    const auto open =
        std::ranges::stable_partition(crew.workload, [&](int index) { return work_[index].isFixed; });
    std::vector<int> taken(open.begin(), open.end());
    crew.workload.erase(open.begin(), open.end());
    return taken;
}

bool Staffing::tryGive(SearchCrew& crew, int roundTrip) {
    Workload& workload = crew.workload;
    const auto next = std::ranges::upper_bound(workload, roundTrip);
    if (!crew.isOpen || (next != workload.end() && work_.clash(*next, roundTrip)) ||
        (next != workload.begin() && work_.clash(next[-1], roundTrip)) || isBarred(crew, roundTrip)) {
        return false;
    }
    const auto added = workload.insert(next, roundTrip);
    const Moment departs = work_[roundTrip].departs;
    if (faultIn(crew, workload, {departs, departs})) {
        workload.erase(added);
        return false;
    }
    return true;
}

bool Staffing::tryGiveAll(SearchCrew& crew, const std::vector<int>& roundTrips) {
    if (roundTrips.empty()) {
        return true;
    }
    Workload joined;
    std::ranges::merge(crew.workload, roundTrips, std::back_inserter(joined));
    if (!crew.isOpen || std::ranges::any_of(roundTrips, [&](int index) { return isBarred(crew, index); }) ||
        faultIn(crew, joined, {work_[roundTrips.front()].departs, work_[roundTrips.back()].departs})) {
        return false;
    }
    crew.workload = std::move(joined);
    return true;
}

void Staffing::giveOrHire(int roundTrip) {
    static const Crew newcomer;
    watch_.check();
    if (std::ranges::none_of(crews, [&](SearchCrew& crew) { return tryGive(crew, roundTrip); })) {
        crews.push_back({.record = &newcomer,
                         .isSpare = true,
                         .workload = {roundTrip},
                         .isStandIn = !work_[roundTrip].inRoster});
    }
}

} // namespace homeward::roster
