// The part of QuickTest for the counts of free days and weekly rests.

#include "roster/search/quick_test.h"

#include <array>
#include <limits>
#include <numeric>

namespace homeward::roster {

void QuickTest::prepareFreeCount(const labour::Rule& rule, labour::FreeDayCount family) {
    const int wanted = rule.in(rules_).count();
    std::vector<std::pair<DateRange, int>> demands;
    if (family.per == labour::FreeDayCount::Per::CalendarWeek) {
        for (Date monday = work_.weeks().first; monday < work_.weeks().end; monday += Days(daysInWeek)) {
            demands.emplace_back(DateRange{monday, monday + Days(daysInWeek)}, wanted);
        }
    } else {
        for (const DateRange run : work_.horizon().runs(rule)) {
            demands.emplace_back(run, run.days() / labour::daysInFourWeeks * wanted);
        }
    }
    DateRange all = work_.weeks();
    for (const auto& [dates, free] : demands) {
        all = all.joinedWith(dates);
    }
    std::vector<Date> firstDays;
    for (Date date = all.first - Days(family.days); date < all.end; ++date) {
        if (family.firstDays.has(weekdayOf(date))) {
            firstDays.push_back(date);
        }
    }
    const auto firstFrom = [&](Date date) {
        return static_cast<int>(std::ranges::lower_bound(firstDays, date) - firstDays.begin());
    };

    FreeCount count;
    const Days furtherDays(family.days - 1);
    const auto windowOf = [&](DateRange dates, int free) {
        const Slice inside{firstFrom(dates.first), firstFrom(dates.end - furtherDays)};
        return FreeCount::Window{work_.zone().intervalOf(dates), inside,
                                 std::max(0, inside.end - inside.first - free)};
    };
    for (const auto& [dates, free] : demands) {
        if (free > 0) {
            count.windows.push_back(windowOf(dates, free));
        }
    }
    if (family.per == labour::FreeDayCount::Per::FourWeeks) {
        const DateRange soFar{demands.back().first.first, work_.horizon().dates().end};
        count.pace =
            windowOf(soFar, (soFar.days() * wanted + labour::daysInFourWeeks - 1) / labour::daysInFourWeeks);
    }
    for (int index = 0; index < work_.count(); ++index) {
        const DateRange dates = work_.zone().datesOf(work_.away(index));
        count.spoiltBy.push_back({firstFrom(dates.first - furtherDays), firstFrom(dates.end)});
    }
    isSpoilt_.resize(std::max(isSpoilt_.size(), firstDays.size()));
    freeCounts_.push_back(std::move(count));
}

/// Gives the round trips that it has looked at.
QuickTest::Slice QuickTest::markSpoilt(const FreeCount& count, Interval time) const {
    const Slice slice = sliceTouching(time);
    std::ranges::fill(isSpoilt_, 0);
    for (int place = slice.first; place < slice.end; ++place) {
        const Slice spoilt = count.spoiltBy[workload_[place]];
        for (int occasion = spoilt.first; occasion < spoilt.end; ++occasion) {
            isSpoilt_[occasion] = 1;
        }
    }
    return slice;
}

int QuickTest::countSpoilt(const FreeCount::Window& window) const {
    const auto [first, end] = window.occasions;
    return std::accumulate(isSpoilt_.begin() + first, isSpoilt_.begin() + std::max(first, end), 0);
}

int QuickTest::shortOfPace(std::span<const int> workload) const {
    workload_ = workload;
    int lacking = 0;
    for (const FreeCount& count : freeCounts_) {
        if (count.pace) {
            markSpoilt(count, count.pace->time);
            lacking += std::max(0, countSpoilt(*count.pace) - count.pace->mostSpoilt);
        }
    }
    return lacking;
}

std::optional<QuickTest::Fault> QuickTest::testFreeDays(const FreeCount& count, Interval changed) const {
    const auto isChanged = [&](const FreeCount::Window& window) {
        return window.time.overlap(changed) > Minutes(0);
    };
    Interval reach = changed;
    for (const FreeCount::Window& window : count.windows) {
        if (isChanged(window)) {
            reach = reach.joinedWith(window.time);
        }
    }
    const Slice slice = markSpoilt(count, reach);
    for (const FreeCount::Window& window : count.windows) {
        const auto [first, end] = window.occasions;
        if (!isChanged(window) || countSpoilt(window) <= window.mostSpoilt) {
            continue;
        }
        // The round trips between two weekends have no part in them, so blame() would not do.
        std::optional<Fault> parties;
        bool hasOpen = false;
        for (int place = slice.first; place < slice.end; ++place) {
            const Slice spoilt = count.spoiltBy[workload_[place]];
            if (std::max(spoilt.first, first) < std::min(spoilt.end, end)) {
                parties = {parties ? parties->first : place, place};
                hasOpen = hasOpen || !work_[workload_[place]].isFixed;
            }
        }
        if (hasOpen && parties->last > parties->first) {
            return parties;
        }
    }
    return std::nullopt;
}

/// The rests in a window are those begun before it closes, less those over when it opens. So one pass finds
/// the worst window that closes on each Monday, by keeping the worst opening among the odd weeks and the
/// even.
std::optional<QuickTest::Fault> QuickTest::testWeeklyRests(const RestCount& count) const {
    const int size = static_cast<int>(workload_.size());
    const Minutes weeklyRest = std::max(*rules_.weeklyRest, Minutes(1));
    // Rests are counted in halves, so that each week owes a whole number.
    const auto halvesBefore = [&](int place) -> long long {
        const Minutes gap = gapBefore(place);
        return gap < weeklyGap_ ? 0 : 2 * ((gap - signing_) / weeklyRest);
    };
    restsOver_.clear();
    std::array<long long, 2> worstOpening{std::numeric_limits<long long>::min(),
                                          std::numeric_limits<long long>::min()};
    int place = 0;                    // The first round trip that is not home by the Monday.
    long long last = halvesBefore(0); // In the gap before it.
    long long begun = last;           // In that gap and all the earlier ones.
    for (int week = 0; week < std::ssize(count.mondays); ++week) {
        const Moment monday = count.mondays[week];
        while (place < size && work_[workload_[place]].arrives + rules_.signOff < monday) {
            last = halvesBefore(++place);
            begun += last;
        }
        const long long owed = static_cast<long long>(week) * count.perFortnight;
        // From the nearest opening back, for the shortest window that the search can mend.
        for (int opens = week - 2; opens >= 0 && begun - owed < worstOpening[week % 2]; opens -= 2) {
            if (begun - owed < restsOver_[opens]) {
                if (const auto fault = blameAround({count.mondays[opens], monday})) {
                    return fault;
                }
            }
        }
        const bool isStillHome = place == size || work_[workload_[place]].departs - rules_.signOn > monday;
        restsOver_.push_back(begun - (isStillHome ? last : 0) - owed);
        worstOpening[week % 2] = std::max(worstOpening[week % 2], restsOver_.back());
    }
    return std::nullopt;
}

/// The round trips in a window, and the two that bound the rests at its ends.
std::optional<QuickTest::Fault> QuickTest::blameAround(Interval window) const {
    const int size = static_cast<int>(workload_.size());
    const int first =
        std::max(0, sliceOf({window.begins, window.begins + rules_.signOn + Minutes(1)}).end - 1);
    int last = first;
    while (last + 1 < size && work_[workload_[last]].arrives + rules_.signOff < window.ends) {
        ++last;
    }
    return blame(first, last);
}

} // namespace homeward::roster
