#pragma once

#include "labour/allowances.h"
#include "roster/search/depot_work.h"

#include <cstdint>

namespace homeward::roster {

/// The search's own test of the rules, which runs millions of times. It is written apart from the checker,
/// looks only around a change, stops at the first fault and allocates nothing. It has scratch space, so each
/// thread needs its own.
///
/// A breach counts only if two round trips or more take part and one of them is open: the search can mend no
/// other.
class QuickTest {
public:
    /// The round trips that take part lie between these places in the workload, both included.
    struct Fault {
        int first = 0;
        int last = 0;
    };

    /// `work` must outlive it.
    explicit QuickTest(const DepotWork& work);

    /// The workload is known to have been lawful before round trips that depart within `changed`, both ends
    /// included, were added or removed. Of `crew`, only the absences and the most hours are read.
    std::optional<Fault> faultIn(std::span<const int> workload, Interval changed, const Crew& crew) const;

    /// How many free occasions a workload lacks to be ahead of the counts that run on from roster to roster.
    /// One in each 28 days is thirteen in twelve months, and the crews that only ever keep up would all owe
    /// two in the last.
    int shortOfPace(std::span<const int> workload) const;
    bool hasPace() const {
        return std::ranges::any_of(freeCounts_,
                                   [](const FreeCount& count) { return count.pace.has_value(); });
    }

    /// From one arrival home to the next departure: the least for a rest, and for a weekly rest.
    Minutes restGap() const { return restGap_; }
    Minutes weeklyGap() const { return weeklyGap_; }

    /// The most from a first departure to a last arrival without a weekly rest.
    Minutes longestStretch() const { return longestStretch_; }

private:
    /// Longer than any rosters, and safe to add to a moment.
    static constexpr Minutes never = 1000 * oneWeek;

    /// Places in the workload, from `first` up to `end`.
    struct Slice {
        int first = 0;
        int end = 0;
    };

    struct Shift {
        Interval duty;
        Minutes driving{};
        Minutes breaks{}; ///< Of shortestBreak or more.
        int first = 0;    ///< The place in the workload of its first round trip.
        int last = 0;
        bool startsAtHome = false;
        Minutes otherWork{};
    };

    struct ShiftLimit {
        labour::Measure measure;
        Minutes most;
    };

    struct BreakLimit {
        bool countsDriving;
        Minutes most;
        Minutes wholeBreak;
        bool maySplit;
    };

    struct RollingLimit {
        labour::RollingWindow window;
        Minutes most;
    };

    struct CalendarLimit {
        labour::CalendarWindow window;
        Minutes most;
    };

    struct AverageLimit {
        labour::Measure measure;
        DateRange dates;
        Interval window;
        Minutes most;
    };

    struct RestCount {
        std::vector<Moment> mondays;
        int perFortnight;
    };

    /// Occasions are numbered in order of time.
    struct FreeCount {
        struct Window {
            Interval time;
            Slice occasions;
            int mostSpoilt;
        };

        std::vector<Window> windows;
        std::optional<Window> pace;  ///< See shortOfPace().
        std::vector<Slice> spoiltBy; ///< For each round trip of the depot.
    };

    void prepare(const labour::Rule& rule);
    void prepareFreeCount(const labour::Rule& rule, labour::FreeDayCount family);

    std::optional<Fault> blame(int first, int last) const;
    Minutes gapBefore(int place) const {
        return place == 0 || place == std::ssize(workload_)
                   ? 2 * never
                   : work_[workload_[place]].departs - work_[workload_[place - 1]].arrives;
    }
    Slice widened(Slice slice, Minutes leastGap) const;
    Slice sliceOf(Interval departures) const;
    Slice sliceTouching(Interval time) const;
    void findShifts(Slice slice) const;
    Minutes wholeOf(labour::Measure measure, const Shift& shift) const;

    // In quick_shifts.cpp.
    std::optional<Fault> testShifts(Slice slice) const;
    std::optional<Fault> testStretches(Slice changed) const;
    std::optional<Fault> testBreaks(const BreakLimit& limit, Slice slice) const;
    std::optional<Fault> testReducedRests() const;
    std::optional<Fault> testStarts() const;

    // In quick_windows.cpp.
    std::optional<Fault> testWindows(Interval changed, const Crew& crew) const;
    std::optional<Fault> testWindow(labour::Measure measure, Interval window, Minutes most,
                                    std::size_t& firstShift) const;
    std::optional<Fault> testRolling(const RollingLimit& limit, Interval changed) const;
    Moment nightWorkFrom(std::size_t index) const;
    std::optional<Fault> testExtendedDays() const;
    std::optional<Fault> testHours(Minutes most, Interval changed) const;
    std::optional<Fault> testReducedRestsByWeek() const;
    Minutes partOf(labour::Measure measure, const Shift& shift, Interval window) const;

    // In quick_counts.cpp.
    Slice markSpoilt(const FreeCount& count, Interval time) const;
    int countSpoilt(const FreeCount::Window& window) const;
    std::optional<Fault> testFreeDays(const FreeCount& count, Interval changed) const;
    std::optional<Fault> testWeeklyRests(const RestCount& count) const;
    std::optional<Fault> blameAround(Interval window) const;

    const DepotWork& work_;
    const labour::RuleSet rules_;
    const labour::Allowances allowances_;
    Minutes signing_;
    Minutes restGap_;
    Minutes weeklyGap_;
    Minutes longestStretch_;
    Minutes longestAway_{}; ///< Of the round trips that can move.
    Minutes widestWindow_{};
    bool sumsBreaks_ = false;
    Limit startDrift_;                       ///< For starts within driftHorizon.
    Limit startChange_;                      ///< For those on two dates in a row.
    std::optional<ShiftLimit> extendedOver_; ///< A shift over this is an extended day.
    std::vector<Moment> mondays_;
    std::vector<Interval> nights_;
    std::vector<ShiftLimit> shiftLimits_;
    std::vector<BreakLimit> breakLimits_;
    std::vector<RollingLimit> rollingLimits_;
    std::vector<CalendarLimit> calendarLimits_;
    std::vector<AverageLimit> averageLimits_;
    std::vector<RestCount> restCounts_;
    std::vector<FreeCount> freeCounts_;

    mutable std::span<const int> workload_;
    mutable std::vector<Shift> shifts_;
    mutable std::vector<std::uint8_t> isSpoilt_;
    mutable std::vector<long long> restsOver_;
};

} // namespace homeward::roster
