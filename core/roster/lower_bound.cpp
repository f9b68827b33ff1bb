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

/// `workIn(duty, week)` is what a duty counts against a limit that opens with that week.
template <typename WorkIn>
int byLimit(const Duties& duties, const std::vector<int>& open, Limit limit, WorkIn workIn) {
    int most = 0;
    for (int week = 0; limit && week + 1 < std::ssize(duties.weekStarts()); ++week) {
        Minutes all{};
        // A duty that is over the limit by itself is staffed all the same.
        Minutes forOne = *limit;
        for (const int duty : open) {
            const Minutes own = workIn(duty, week);
            all += own;
            forOne = std::max(forOne, own);
        }
        most = std::max(most, crewsFor(all, forOne));
    }
    return most;
}

int byWorkingTime(const Duties& duties, const std::vector<int>& open) {
    const auto inWeek = [&](int duty, int week) { return duties.drivingIn(duty, week); };
    const auto inFortnight = [&](int duty, int week) {
        return inWeek(duty, week) +
               (week + 2 < std::ssize(duties.weekStarts()) ? inWeek(duty, week + 1) : Minutes(0));
    };
    const auto onDuty = [&](int duty, int week) {
        const Moment opens = duties.weekStarts()[week];
        const auto part = [&](Moment from, Moment to) {
            return std::max(Minutes(0), std::min(to, opens + oneWeek) - std::max(from, opens));
        };
        const auto& times = duties[duty].times;
        return part(times[0], times[3]) -
               (times[2] - times[1] >= duties.restGap() ? part(times[1], times[2]) : Minutes(0));
    };
    const Rules& rules = duties.rules();
    return std::max({byLimit(duties, open, rules.maxWeekDriving, inWeek),
                     byLimit(duties, open, rules.maxFortnightDriving, inFortnight),
                     byLimit(duties, open, rules.maxSevenDayDuty, onDuty)});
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
    return std::max(
        {mostAtOnce(duties, open, until), byWeeklyRest(duties, open, until), byWorkingTime(duties, open)});
}

} // namespace homeward::roster
