#pragma once

#include "schedule/breaks.h"

#include <optional>
#include <variant>

// A family is a shape of rule. The checker and the search know the families, and no single rule.

namespace homeward::labour {

enum class Measure {
    Driving, ///< The legs, less their breaks.
    Work,    ///< Driving, sign-on and sign-off.
    Duty,    ///< The whole of a shift, its waiting too.
};

/// The most from the end of one weekly rest to the start of the next.
inline constexpr Minutes longestStretch = 6 * oneDay;

/// StartDrift lets starts that lie this far apart differ freely.
inline constexpr Minutes driftHorizon = std::chrono::hours(36);

/// StartChange also binds starts on two dates in a row, which a change of the clocks can part by an hour
/// more.
inline constexpr Minutes changeHorizon = std::chrono::hours(49);

inline constexpr int daysInFortnight = 2 * daysInWeek;
inline constexpr int daysInFourWeeks = 4 * daysInWeek;

/// Binds nothing by itself: the plan or another rule reads it.
struct Parameter {};

/// The most in one shift.
struct InShift {
    enum class Allowance { None, ExtendedDays, ReducedRests };

    Measure measure;
    Allowance allowance = Allowance::None; ///< That lets some shifts have more.
};

/// The most between two breaks of a shift, as Driving or as Duty.
struct WithoutBreak {
    Measure measure;
    std::optional<Minutes> gap = {}; ///< That is a break. Nothing means `min_break`, which may be split.
};

/// The least that the breaks of a shift add up to. Only a pause of `shortestBreak` counts, and all else is
/// work.
struct BreaksInShift {
    static constexpr Minutes dueFor(Minutes work) {
        if (work > std::chrono::hours(9)) {
            return Minutes(45);
        }
        return Minutes(work >= std::chrono::hours(6) ? 30 : 0);
    }
};

enum class BetweenShifts { Layover, Rest, WeeklyRest, StartDrift, StartChange };

/// The most in a window that opens with a shift.
struct RollingWindow {
    Measure measure;
    Minutes length;
    bool needsNightWork = false; ///< It binds only if the crew is on shift at night within it.
};

/// The most in any run of calendar weeks.
struct CalendarWindow {
    Measure measure;
    int weeks;
};

/// The most in the average week of a roster, without the crew's days of absence.
struct AverageWeek {
    Measure measure;
};

/// The fewest weekly rests for each fortnight, in any even number of calendar weeks.
struct WeeklyRestCount {};

/// The fewest occasions on which a crew is at home for whole days.
struct FreeDayCount {
    enum class Per { CalendarWeek, FourWeeks };

    Weekdays firstDays; ///< On which an occasion may begin.
    int days;           ///< That it lasts.
    Per per;
};

using Family = std::variant<Parameter, InShift, WithoutBreak, BreaksInShift, BetweenShifts, RollingWindow,
                            CalendarWindow, AverageWeek, WeeklyRestCount, FreeDayCount>;

/// For std::visit: a lambda for each alternative.
template <typename... Cases>
struct Overloaded : Cases... {
    using Cases::operator()...;
};

template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace homeward::labour
