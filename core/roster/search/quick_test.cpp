#include "roster/search/quick_test.h"

#include "labour/rulebook.h"

namespace homeward::roster {
namespace {

using namespace labour;

} // namespace

QuickTest::QuickTest(const DepotWork& work)
    : work_(work), rules_(work.rules()), allowances_(allowancesOf(rules_)),
      signing_(rules_.signOn + rules_.signOff), restGap_(signing_ + rules_.shortestRest()),
      weeklyGap_(signing_ + rules_.weeklyRest.value_or(never)),
      longestStretch_(rules_.weeklyRest ? labour::longestStretch - signing_ : never) {
    for (const auto* movable : {&work.open(), &work.ahead()}) {
        for (const int index : *movable) {
            longestAway_ = std::max(longestAway_, work.away(index).length());
        }
    }
    for (Date date = work.weeks().first - Days(1); date <= work.weeks().end; ++date) {
        const LocalTime falls = date + rules_.nightStarts;
        nights_.push_back({work.zone().fromLocal(falls), work.zone().fromLocal(falls + rules_.night())});
        if (weekdayOf(date) == 0) {
            mondays_.push_back(work.zone().startOf(date));
        }
    }
    for (const Rule& rule : rulebook()) {
        if (rule.isOn(rules_)) {
            prepare(rule);
        }
    }
}

void QuickTest::prepare(const Rule& rule) {
    const Minutes most = rule.in(rules_).length();
    const auto widenTo = [&](Minutes length) { widestWindow_ = std::max(widestWindow_, length); };
    const auto prepareFamily = Overloaded{
        [](Parameter) {},
        [&](InShift family) {
            Minutes allowed = most;
            if (family.allowance == InShift::Allowance::ReducedRests) {
                allowed += allowances_.longerShift;
            } else if (family.allowance == InShift::Allowance::ExtendedDays && allowances_.extendedDays > 0) {
                allowed = std::max(most, rules_.extendedDriving);
                extendedOver_ = {family.measure, most};
                widenTo(oneWeek);
            }
            shiftLimits_.push_back({family.measure, allowed});
        },
        [&](WithoutBreak family) {
            breakLimits_.push_back({family.measure == Measure::Driving, most,
                                    family.gap.value_or(rules_.minBreak),
                                    !family.gap && allowances_.splitBreaks});
        },
        [&](BreaksInShift) { sumsBreaks_ = true; },
        [&](BetweenShifts family) {
            // The others are the gaps that the constructor has worked out.
            if (family == BetweenShifts::StartDrift || family == BetweenShifts::StartChange) {
                startDrift_ = std::min(most, startDrift_.value_or(most));
                if (family == BetweenShifts::StartChange) {
                    startChange_ = most;
                }
            } else if (family == BetweenShifts::Rest && allowances_.countsRestsByWeek &&
                       allowances_.reducedRests > 0) {
                widenTo(oneWeek + rules_.rest);
            }
        },
        [&](RollingWindow family) {
            rollingLimits_.push_back({family, most});
            widenTo(family.length);
        },
        [&](CalendarWindow family) {
            calendarLimits_.push_back({family, most});
            widenTo(family.weeks * oneWeek);
        },
        [&](AverageWeek family) {
            for (const DateRange dates : work_.horizon().averaged(rule)) {
                averageLimits_.push_back({family.measure, dates, work_.zone().intervalOf(dates), most});
            }
        },
        [&](WeeklyRestCount) {
            const DateRange weeks = work_.horizon().countedWeeks(rule);
            RestCount count{{}, rule.in(rules_).count()};
            for (Date monday = weeks.first; monday <= weeks.end; monday += Days(daysInWeek)) {
                count.mondays.push_back(work_.zone().startOf(monday));
            }
            if (rules_.weeklyRest) {
                restCounts_.push_back(std::move(count));
            }
        },
        [&](FreeDayCount family) { prepareFreeCount(rule, family); },
    };
    std::visit(prepareFamily, rule.family);
}

std::optional<QuickTest::Fault> QuickTest::faultIn(std::span<const int> workload, Interval changed,
                                                   const Crew& crew) const {
    const int size = static_cast<int>(workload.size());
    if (size < 2) {
        return std::nullopt;
    }
    workload_ = workload;

    // The neighbours of a change are changed too: they may now begin or end a shift, or meet each other.
    const Slice inside = sliceOf({changed.begins, changed.ends + Minutes(1)});
    const Slice met{std::max(0, inside.first - 1), std::min(size, inside.end + 1)};
    const Slice near = widened(met, restGap_);

    // From the test that looks least far to the one that looks farthest. Most workloads fail the first.
    auto fault = testShifts(near);
    fault = fault || !rules_.weeklyRest ? fault : testStretches(met);
    if (fault) {
        return fault;
    }
    const Interval touched{
        std::min(changed.begins, work_[workload[near.first]].departs) - rules_.signOn,
        std::max(changed.ends + longestAway_, work_[workload[near.end - 1]].arrives + rules_.signOff)};
    for (const FreeCount& count : freeCounts_) {
        fault = fault ? fault : testFreeDays(count, touched);
    }
    for (const RestCount& count : restCounts_) {
        fault = fault ? fault : testWeeklyRests(count);
    }
    fault = fault || !crew.terms.maxHours ? fault : testHours(*crew.terms.maxHours, touched);
    return fault ? fault : testWindows(touched, crew);
}

std::optional<QuickTest::Fault> QuickTest::blame(int first, int last) const {
    const auto isOpen = [&](int index) { return !work_[index].isFixed; };
    return last > first && std::ranges::any_of(workload_.subspan(first, last + 1 - first), isOpen)
               ? std::optional(Fault{first, last})
               : std::nullopt;
}

QuickTest::Slice QuickTest::widened(Slice slice, Minutes leastGap) const {
    while (gapBefore(slice.first) < leastGap) {
        --slice.first;
    }
    while (gapBefore(slice.end) < leastGap) {
        ++slice.end;
    }
    return slice;
}

QuickTest::Slice QuickTest::sliceOf(Interval departures) const {
    return {static_cast<int>(work_.firstFrom(workload_, departures.begins) - workload_.begin()),
            static_cast<int>(work_.firstFrom(workload_, departures.ends) - workload_.begin())};
}

QuickTest::Slice QuickTest::sliceTouching(Interval time) const {
    Slice slice = sliceOf({time.begins, time.ends + rules_.signOn});
    while (slice.first > 0 && work_[workload_[slice.first - 1]].arrives + rules_.signOff > time.begins) {
        --slice.first;
    }
    return slice;
}

void QuickTest::findShifts(Slice slice) const {
    shifts_.clear();
    Moment lastArrival =
        slice.first < slice.end ? work_[workload_[slice.first]].departs - 2 * never : Moment();
    for (int place = slice.first; place < slice.end; ++place) {
        bool isAtHome = true;
        for (const DepotWork::Leg& leg : work_.legsOf(workload_[place])) {
            if (const Minutes gap = leg.departs - lastArrival; gap >= restGap_) {
                shifts_.push_back({{leg.departs - rules_.signOn, {}}, {}, {}, place, place, isAtHome});
            } else if (gap >= shortestBreak) {
                shifts_.back().breaks += gap;
            }
            if (const Minutes onTheWay = leg.breaks(); onTheWay >= shortestBreak) {
                shifts_.back().breaks += onTheWay;
            }
            lastArrival = std::max(lastArrival, leg.arrives);
            Shift& shift = shifts_.back();
            shift.duty.ends = lastArrival + rules_.signOff;
            shift.driving += leg.driving;
            shift.otherWork += leg.otherWork;
            shift.last = place;
            isAtHome = false;
        }
    }
}

Minutes QuickTest::wholeOf(Measure measure, const Shift& shift) const {
    return measure == Measure::Duty
               ? shift.duty.length()
               : shift.driving + (measure == Measure::Work ? signing_ + shift.otherWork : Minutes(0));
}

} // namespace homeward::roster
