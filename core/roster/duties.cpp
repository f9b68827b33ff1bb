#include "roster/duties.h"

#include <algorithm>
#include <utility>

namespace homeward::roster {
namespace {

using namespace std::chrono_literals;

/// Longer than any roster, and safe to add to a moment.
constexpr Minutes never = 1000 * oneWeek;

} // namespace

Duties::Duties(const Roster& roster, Terminal depot, Date firstOpen)
    : rules_(roster.rules), restGap_(rules_.signOff + rules_.rest + rules_.signOn),
      weeklyGap_(rules_.signOff + rules_.weeklyRest.value_or(never) + rules_.signOn),
      longestStretch_(rules_.weeklyRest ? 6 * oneDay - rules_.signOn - rules_.signOff : never) {
    leastGap_ = rules_.maxShift ? std::min(rules_.minLayover, restGap_) : restGap_;
    int index = -static_cast<int>(roster.history.size());
    for (const auto* tours : {&roster.history, &roster.tours}) {
        for (const Tour& tour : *tours) {
            const bool isPast = index < 0 || roster.dateOf(tour) < firstOpen;
            if (tour.depot == depot && !(isPast && tour.crew == noCrew)) {
                duties_.push_back({{tour.out.departs, tour.out.arrives, tour.back.departs, tour.back.arrives},
                                   0,
                                   index < 0 ? Load{} : loadOf(roster, tour),
                                   std::max(-1, index),
                                   tour.crew,
                                   isPast || (tour.isLocked && tour.crew != noCrew)});
            }
            ++index;
        }
    }
    if (duties_.empty()) {
        return;
    }
    std::ranges::stable_sort(duties_, {}, &Duty::starts);
    const Zone& zone = roster.zones[depot];
    const Date first = zone.dateAt(duties_.front().starts());
    const Moment last = std::ranges::max(duties_, {}, &Duty::ends).ends();
    for (Date monday = first - std::chrono::days(weekdayOf(first));
         weekStarts_.empty() || weekStarts_.back() < last; monday += std::chrono::weeks(1)) {
        weekStarts_.push_back(zone.startOf(monday));
    }
    for (Duty& duty : duties_) {
        duty.week =
            static_cast<int>(std::ranges::upper_bound(weekStarts_, duty.starts()) - weekStarts_.begin()) - 1;
    }
}

bool Duties::isMendable(std::span<const int> part) const {
    return part.size() > 1 && !std::ranges::all_of(part, [&](int index) { return duties_[index].isFixed; });
}

bool Duties::isLawful(std::span<const int> line) const {
    countStep();
    return line.size() < 2 || (keepsShiftsAndRests(line) && keepsWeeks(line) && keepsDuty(line));
}

bool Duties::keepsShiftsAndRests(std::span<const int> line) const {
    const Minutes longestShift = rules_.maxShift.value_or(never) - rules_.signOn - rules_.signOff;
    const Minutes mostDriving = rules_.maxDriving.value_or(never);
    std::size_t stretchFirst = 0;
    std::size_t shiftFirst = 0;
    Moment shiftStarts{};
    Minutes driving{};
    Moment lastArrival = duties_[line[0]].starts() - 2 * never;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const auto since = [&](std::size_t first) { return line.subspan(first, at + 1 - first); };
        const auto& times = duties_[line[at]].times;
        if (times[0] - lastArrival < leastGap_ && isMendable(since(at - 1))) {
            return false;
        }
        stretchFirst = times[0] - lastArrival >= weeklyGap_ ? at : stretchFirst;
        if (times[3] - duties_[line[stretchFirst]].starts() > longestStretch_ &&
            isMendable(since(stretchFirst))) {
            return false;
        }
        for (const int leg : {0, 2}) {
            if (times[leg] - lastArrival >= restGap_) {
                shiftFirst = at;
                shiftStarts = times[leg];
                driving = 0min;
            }
            driving += times[leg + 1] - times[leg];
            lastArrival = std::max(lastArrival, times[leg + 1]);
            if ((driving > mostDriving || lastArrival - shiftStarts > longestShift) &&
                isMendable(since(shiftFirst))) {
                return false;
            }
        }
    }
    return true;
}

Minutes Duties::drivingIn(int duty, int week) const {
    const auto& times = duties_[duty].times;
    const auto part = [&](int leg) {
        return std::max(0min, std::min(times[leg + 1], weekStarts_[week + 1]) -
                                  std::max(times[leg], weekStarts_[week]));
    };
    return part(0) + part(2);
}

bool Duties::keepsWeeks(std::span<const int> line) const {
    if (!rules_.maxWeekDriving && !rules_.maxFortnightDriving) {
        return true;
    }
    Minutes before{};
    std::size_t firstBefore = 0;
    std::size_t first = 0;
    for (int week = duties_[line[0]].week; week + 1 < std::ssize(weekStarts_); ++week) {
        while (first < line.size() && duties_[line[first]].ends() <= weekStarts_[week]) {
            ++first;
        }
        Minutes driving{};
        std::size_t end = first;
        for (; end < line.size() && duties_[line[end]].week <= week; ++end) {
            driving += drivingIn(line[end], week);
        }
        if ((!within(driving, rules_.maxWeekDriving) && isMendable(line.subspan(first, end - first))) ||
            (!within(before + driving, rules_.maxFortnightDriving) &&
             isMendable(line.subspan(firstBefore, end - firstBefore)))) {
            return false;
        }
        before = driving;
        firstBefore = first;
    }
    return true;
}

bool Duties::keepsDuty(std::span<const int> line) const {
    if (!rules_.maxSevenDayDuty) {
        return true;
    }
    // Legs are numbered through the line, two to a duty. A window opens with each leg that begins a shift.
    const auto departs = [&](std::size_t leg) { return duties_[line[leg / 2]].times[leg % 2 * 2]; };
    const auto arrives = [&](std::size_t leg) { return duties_[line[leg / 2]].times[leg % 2 * 2 + 1]; };
    const std::size_t legs = 2 * line.size();
    const auto endOfShift = [&](std::size_t leg) {
        while (++leg < legs && departs(leg) - arrives(leg - 1) < restGap_) {
        }
        return leg;
    };
    const auto length = [&](std::size_t first, std::size_t end) {
        return rules_.signOn + arrives(end - 1) - departs(first) + rules_.signOff;
    };
    Minutes duty{}; // Of the shifts from leg `first` up to leg `end`.
    for (std::size_t first = 0, end = 0; first < legs && (end < legs || duty > *rules_.maxSevenDayDuty);) {
        const Moment closes = departs(first) - rules_.signOn + oneWeek;
        while (end < legs && departs(end) - rules_.signOn < closes) {
            const std::size_t start = std::exchange(end, endOfShift(end));
            duty += length(start, end);
        }
        if (duty - std::max(0min, arrives(end - 1) + rules_.signOff - closes) > *rules_.maxSevenDayDuty &&
            isMendable(line.subspan(first / 2, (end + 1) / 2 - first / 2))) {
            return false;
        }
        const std::size_t start = std::exchange(first, endOfShift(first));
        duty -= length(start, first);
    }
    return true;
}

} // namespace homeward::roster
