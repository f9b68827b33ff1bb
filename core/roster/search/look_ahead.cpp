#include "roster/search/look_ahead.h"

#include "roster/make_roster.h"
#include "roster/search/ejection.h"

namespace homeward::roster {
namespace {

bool doWithoutLast(Staffing& staffing, long long steps) {
    return doWithout(staffing, std::ssize(staffing.crews) - 1, steps);
}

/// One numbered crew more is worth it if the next roster would otherwise need two. A first roster stays as
/// small as it can be, since none may follow it.
bool hireToDoWithoutLast(Staffing& staffing, long long steps) {
    std::vector<SearchCrew>& crews = staffing.crews;
    const auto first = std::ranges::find(crews, true, &SearchCrew::isStandIn) - crews.begin();
    const auto isOfOtherRoster = [](const SearchCrew& crew) { return crew.isSpare && crew.id != noCrew; };
    if (std::ssize(crews) - first < 2 || std::ranges::none_of(crews, isOfOtherRoster)) {
        return false;
    }
    crews[first].isStandIn = false;
    const bool isDone = doWithoutLast(staffing, steps);
    crews[first].isStandIn = !isDone;
    return isDone;
}

/// The stand-ins are the last of the crews.
void placeWithStandIns(Staffing& staffing, AheadSteps steps) {
    for (const int roundTrip : staffing.work().ahead()) {
        staffing.giveOrHire(roundTrip);
    }
    const long long last = staffing.steps() + steps.inAll;
    while (staffing.crews.back().isStandIn && staffing.steps() < last) {
        if (!doWithoutLast(staffing, steps.perCrew) && !hireToDoWithoutLast(staffing, steps.perCrew)) {
            return;
        }
    }
}

} // namespace

bool staffAhead(Staffing& staffing, AheadSteps steps, const std::function<void()>& finish) {
    const DepotWork& work = staffing.work();
    if (work.ahead().empty() || staffing.crews.empty()) {
        return false;
    }
    const std::vector<SearchCrew> before = staffing.crews;

    const Moment cut = work[work.ahead().front()].departs;
    // The few crews of a few days say nothing of those that a week needs.
    if (work.horizon().dates().days() >= daysInWeek) {
        staffing.setReach({cut - lookAhead, work.movable().ends});
        placeWithStandIns(staffing, steps);
        staffing.setReach(work.movable());
    } else {
        absorb(staffing, {work.ahead().rbegin(), work.ahead().rend()}, steps.perCrew, Shuffling::On);
    }
    finish();

    std::erase_if(staffing.crews, std::mem_fn(&SearchCrew::isStandIn));
    // A shift that loses its end signs off sooner, and that can break a rule.
    const bool isLawful = std::ranges::all_of(staffing.crews, [&](SearchCrew& crew) {
        std::erase_if(crew.workload,
                      [&](int index) { return !work[index].inRoster && !work[index].isFixed; });
        return !staffing.faultIn(crew, crew.workload, {cut, work.movable().ends});
    });
    if (!isLawful) {
        staffing.crews = before;
    }
    return isLawful;
}

} // namespace homeward::roster
