// Three bounds, of which the largest holds. Each ignores leave and history, which can only call for more
// crews.

#include "roster/duties.h"

#include <queue>

#include <algorithm>

namespace homeward::roster {
namespace {

int crewsFor(Minutes work, Minutes mostForOne) {
    return work > Minutes(0) ? static_cast<int>((work + mostForOne - Minutes(1)) / mostForOne) : 0;
}

/// For each duty, when the first one starts that its crew could work next.
std::vector<Moment> blockedUntil(const Duties& duties, const std::vector<int>& open) {
    std::vector<Moment> until;
    for (auto duty = open.begin(); duty != open.end(); ++duty) {
        const auto next = std::find_if(duty + 1, open.end(), [&](int later) {
            return !duties.clash(*duty, later) && duties.isLawful(std::array{*duty, later});
        });
        until.push_back(next == open.end() ? Moment::max() : duties[*next].starts());
    }
    return until;
}

/// Duties that all block one another need a crew each.
int mostAtOnce(const Duties& duties, const std::vector<int>& open, const std::vector<Moment>& until) {
    std::priority_queue<Moment, std::vector<Moment>, std::greater<>> blocking;
    std::size_t most = 0;
    for (std::size_t at = 0; at < open.size(); ++at) {
        while (!blocking.empty() && blocking.top() <= duties[open[at]].starts()) {
            blocking.pop();
        }
        blocking.push(until[at]);
        most = std::max(most, blocking.size());
    }
    return static_cast<int>(most);
}

/// Weekly rests keep a crew from being taken up for the whole time.
int byWeeklyRest(const Duties& duties, const std::vector<int>& open, const std::vector<Moment>& until) {
    const Minutes tail = std::min(duties.restGap(), duties.weeklyGap());
    Minutes takenUp{};
    Moment last = Moment::min();
    for (std::size_t at = 0; at < open.size(); ++at) {
        const Duties::Duty& duty = duties[open[at]];
        if (duty.ends() - duty.starts() > duties.longestStretch()) {
            return 0;
        }
        takenUp += std::min(until[at], duty.ends() + tail) - duty.starts();
        last = std::max(last, duty.ends() + tail);
    }
    const Minutes whole = last - duties[open.front()].starts();
    const Minutes cycle = duties.longestStretch() + duties.weeklyGap();
    return crewsFor(takenUp, whole / cycle * (duties.longestStretch() + tail) +
                                 std::min(whole % cycle, duties.longestStretch() + tail));
}

int byDriving(const Duties& duties, const std::vector<int>& open, int weeks, Limit limit) {
    int most = 0;
    const int weekCount = static_cast<int>(duties.weekStarts().size()) - 1;
    for (int first = 0; limit && first < weekCount; ++first) {
        Minutes all{};
        // A duty that is over the limit by itself is staffed all the same.
        Minutes forOne = *limit;
        for (const int duty : open) {
            const Minutes own =
                duties.drivingIn(duty, first) +
                (weeks > 1 && first + 1 < weekCount ? duties.drivingIn(duty, first + 1) : Minutes(0));
            all += own;
            forOne = std::max(forOne, own);
        }
        most = std::max(most, crewsFor(all, forOne));
    }
    return most;
}

} // namespace

int lowerBound(const Duties& duties) {
    std::vector<int> open;
    for (int index = 0; index < duties.count(); ++index) {
        if (!duties[index].isFixed) {
            open.push_back(index);
        }
    }
    if (open.empty()) {
        return 0;
    }
    const std::vector<Moment> until = blockedUntil(duties, open);
    return std::max({mostAtOnce(duties, open, until), byWeeklyRest(duties, open, until),
                     byDriving(duties, open, 1, duties.rules().maxWeekDriving),
                     byDriving(duties, open, 2, duties.rules().maxFortnightDriving)});
}

} // namespace homeward::roster
