#pragma once

#include "roster/shifts.h"

#include <span>

namespace homeward::roster {

/// What the payroll asks for. docs/record.md defines each.
struct Hours {
    Minutes driving{};
    Minutes otherWork{};
    Minutes waiting{};
    Minutes standby{};
    Minutes night{};
    Minutes weekend{};
    Minutes holiday{};
    Minutes overContract{};
    int nightsAway = 0;
    Minutes planned{}; ///< What total() would be if all had gone as planned.
    Minutes paid{};
    Minutes contract{};
    int halfDaysOfLeave = 0;
    int daysIll = 0;

    Minutes total() const { return driving + otherWork + waiting; }
    Hours operator+(const Hours& more) const;
};

/// For each date of the roster, from midnight to midnight at the crew's depot. `shifts` are those of
/// shiftsOf(). On the `credited` dates no hours are owed.
std::vector<Hours> hoursOf(const Checker& checker, CrewId crew, std::span<const Shift> shifts,
                           const DateSet& credited);

} // namespace homeward::roster
