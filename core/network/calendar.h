#pragma once

#include "network/date_set.h"

#include <map>
#include <optional>
#include <span>
#include <string>

namespace homeward {

inline constexpr int sunday = 6;

struct Holiday {
    std::string name = {};
    std::optional<int> runsAs = sunday; ///< The weekday whose trips run. Nothing means no service.

    bool operator==(const Holiday&) const = default;
};

// As for Date, the inner namespace lets an enumerator have the same name.
inline namespace chronology {
using Holidays = std::map<Date, Holiday>;
}

/// The dates on which a trip runs: its weekdays from the first date to the last, less the except dates, plus
/// the extra dates. Except and extra dates win over a holiday.
struct Calendar {
    Weekdays days = Weekdays::daily();
    std::optional<Date> first = {};
    std::optional<Date> last = {};
    DateSet except = {};
    DateSet extra = {};

    /// So many except dates in a row are a break between two seasons, and no cancellation.
    static constexpr int shortestBreak = 14;

    bool runsOn(Date date, const Holidays& holidays = {}) const;

    /// From the first date to the last, and not in a break.
    bool isInSeason(Date date) const;

    /// Whether it would run, but for holidays and changes on single dates.
    bool usuallyRunsOn(Date date) const { return days.has(weekdayOf(date)) && isInSeason(date); }

    /// The part of a range outside which it never runs.
    DateRange reachIn(DateRange dates) const;

    // Its dates on one side of a date. With none, it has no weekday and no extra date.
    Calendar before(Date date) const;
    Calendar since(Date date) const;

    /// For a trip that is moved across midnight.
    Calendar later(Days by) const;

    bool operator==(const Calendar&) const = default;
};

/// A calendar of exactly these dates, which rise, as a person would write it. `known` holds all the dates on
/// which the trip could have been seen to run.
Calendar calendarOf(std::span<const Date> dates, DateRange known);

} // namespace homeward
