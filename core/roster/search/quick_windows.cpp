// The part of QuickTest for the limits in rolling and calendar windows.

#include "roster/search/quick_test.h"

namespace homeward::roster {

using labour::Measure;

std::optional<QuickTest::Fault> QuickTest::testWindows(Interval changed, const Crew& crew) const {
    if (widestWindow_ == Minutes(0) && averageLimits_.empty()) {
        return std::nullopt;
    }
    // A day more, since a calendar week may have an hour more.
    Interval reach{changed.begins - widestWindow_ - oneDay, changed.ends + widestWindow_ + oneDay};
    const auto isChanged = [&](Interval window) { return window.overlap(changed) > Minutes(0); };
    for (const AverageLimit& limit : averageLimits_) {
        if (isChanged(limit.window)) {
            reach = reach.joinedWith(limit.window);
        }
    }
    findShifts(widened(sliceTouching(reach), restGap_));

    auto fault = extendedOver_ ? testExtendedDays() : std::nullopt;
    if (!fault && allowances_.countsRestsByWeek && allowances_.reducedRests > 0) {
        fault = testReducedRestsByWeek();
    }
    const int weeks = static_cast<int>(mondays_.size()) - 1;
    const int firstWeek =
        static_cast<int>(std::ranges::upper_bound(mondays_, changed.begins) - mondays_.begin()) - 1;
    for (const CalendarLimit& limit : calendarLimits_) {
        std::size_t firstShift = 0;
        for (int week = std::max(0, firstWeek + 1 - limit.window.weeks);
             !fault && week < weeks && mondays_[week] < changed.ends; ++week) {
            const Interval window{mondays_[week], mondays_[std::min(weeks, week + limit.window.weeks)]};
            fault = testWindow(limit.window.measure, window, limit.most, firstShift);
        }
    }
    for (const RollingLimit& limit : rollingLimits_) {
        fault = fault ? fault : testRolling(limit, changed);
    }
    for (const AverageLimit& limit : averageLimits_) {
        if (fault || !isChanged(limit.window)) {
            continue;
        }
        int present = limit.dates.days();
        for (Date date = limit.dates.first;
             (!crew.absences.empty() || crew.firstDay || crew.lastDay) && date < limit.dates.end; ++date) {
            present -= crew.isAbsentOn(date) ? 1 : 0;
        }
        // The most whose average, rounded down to the minute, is still the limit.
        const Minutes most = ((limit.most + Minutes(1)) * present - Minutes(1)) / daysInWeek;
        std::size_t firstShift = 0;
        fault = present > 0 ? testWindow(limit.measure, limit.window, most, firstShift) : std::nullopt;
    }
    return fault;
}

/// `firstShift` moves on past the shifts that end before the window, for the next window to start from.
std::optional<QuickTest::Fault> QuickTest::testWindow(Measure measure, Interval window, Minutes most,
                                                      std::size_t& firstShift) const {
    while (firstShift < shifts_.size() && shifts_[firstShift].duty.ends <= window.begins) {
        ++firstShift;
    }
    Minutes sum{};
    Fault parties;
    for (const Shift& shift : std::span(shifts_).subspan(firstShift)) {
        if (shift.duty.begins >= window.ends) {
            break;
        }
        const bool isInside = shift.duty.begins >= window.begins && shift.duty.ends <= window.ends;
        if (const Minutes amount = isInside ? wholeOf(measure, shift) : partOf(measure, shift, window);
            amount > Minutes(0)) {
            parties = {sum == Minutes(0) ? shift.first : parties.first, shift.last};
            sum += amount;
        }
    }
    return sum > most ? blame(parties.first, parties.last) : std::nullopt;
}

Minutes QuickTest::partOf(Measure measure, const Shift& shift, Interval window) const {
    // A round trip may have legs in other shifts too.
    const Interval shared{std::max(window.begins, shift.duty.begins), std::min(window.ends, shift.duty.ends)};
    if (measure == Measure::Duty) {
        return shared.length();
    }
    Minutes amount{};
    for (int place = shift.first; place <= shift.last; ++place) {
        for (const DepotWork::Leg& leg : work_.legsOf(workload_[place])) {
            amount += shared.overlap(measure == Measure::Work ? leg.atWork() : leg.atTheWheel());
        }
    }
    if (measure == Measure::Work) {
        const Interval onTheRoad{shift.duty.begins + rules_.signOn, shift.duty.ends - rules_.signOff};
        amount += shared.length() - shared.overlap(onTheRoad);
    }
    return amount;
}

/// The first moment at which the crew is on duty at night, from the shift at `index` on.
Moment QuickTest::nightWorkFrom(std::size_t index) const {
    auto night = std::ranges::partition_point(
        nights_, [&](Interval each) { return each.ends <= shifts_[index].duty.begins; });
    for (const Shift& shift : std::span(shifts_).subspan(index)) {
        while (night->ends <= shift.duty.begins) {
            ++night;
        }
        if (night->begins < shift.duty.ends) {
            return std::max(night->begins, shift.duty.begins);
        }
    }
    return Moment::max();
}

std::optional<QuickTest::Fault> QuickTest::testRolling(const RollingLimit& limit, Interval changed) const {
    for (std::size_t index = 0; index < shifts_.size() && shifts_[index].duty.begins < changed.ends;
         ++index) {
        const Interval window{shifts_[index].duty.begins, shifts_[index].duty.begins + limit.window.length};
        if (window.ends <= changed.begins) {
            continue;
        }
        std::size_t firstShift = index;
        const auto fault = testWindow(limit.window.measure, window, limit.most, firstShift);
        if (fault && (!limit.window.needsNightWork || nightWorkFrom(index) < window.ends)) {
            return fault;
        }
    }
    return std::nullopt;
}

std::optional<QuickTest::Fault> QuickTest::testHours(Minutes most, Interval changed) const {
    for (std::size_t week = 1; week < mondays_.size() && mondays_[week - 1] < changed.ends; ++week) {
        const Interval window{mondays_[week - 1], mondays_[week]};
        if (window.ends <= changed.begins) {
            continue;
        }
        // A shift may wait across either midnight, between two of its round trips.
        const Slice slice =
            widened(sliceTouching({window.begins - restGap_, window.ends + restGap_}), restGap_);
        Minutes unpaid{};
        for (int place = slice.first; place < slice.end; ++place) {
            unpaid += window.overlap(work_[workload_[place]].unpaid);
        }
        findShifts(slice);
        std::size_t firstShift = 0;
        if (const auto fault = testWindow(Measure::Duty, window, most + unpaid, firstShift)) {
            return fault;
        }
    }
    return std::nullopt;
}

std::optional<QuickTest::Fault> QuickTest::testExtendedDays() const {
    Moment weekEnds = Moment::min();
    int first = 0;
    int left = 0;
    for (const Shift& shift : shifts_) {
        if (wholeOf(extendedOver_->measure, shift) <= extendedOver_->most) {
            continue;
        }
        if (shift.duty.begins >= weekEnds) {
            weekEnds = *std::ranges::upper_bound(mondays_, shift.duty.begins);
            first = shift.first;
            left = allowances_.extendedDays;
        }
        if (const auto fault = --left < 0 ? blame(first, shift.last) : std::nullopt) {
            return fault;
        }
    }
    return std::nullopt;
}

std::optional<QuickTest::Fault> QuickTest::testReducedRestsByWeek() const {
    Moment weekEnds = Moment::min();
    int first = 0;
    int left = 0;
    for (std::size_t next = 1; next < shifts_.size(); ++next) {
        const Shift& shift = shifts_[next - 1];
        if (shifts_[next].duty.begins >= shift.duty.ends + rules_.rest) {
            continue;
        }
        if (shift.duty.ends >= weekEnds) {
            weekEnds = *std::ranges::upper_bound(mondays_, shift.duty.ends);
            first = shift.last;
            left = allowances_.reducedRests;
        }
        if (const auto fault = --left < 0 ? blame(first, shifts_[next].first) : std::nullopt) {
            return fault;
        }
    }
    return std::nullopt;
}

} // namespace homeward::roster
