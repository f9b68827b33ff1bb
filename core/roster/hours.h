#pragma once

#include "roster/shifts.h"

#include <span>

namespace homeward::roster {

/// What the payroll asks for. docs/rosters.md defines each.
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

    Minutes total() const { return driving + otherWork + waiting; }
    Hours operator+(const Hours& more) const;
};

/// For each date of the roster, from midnight to midnight at the crew's depot.
std::vector<Hours> hoursOf(const Roster& roster, CrewId crew, std::span<const Shift> shifts);

/// Its hours a week, for the roster's days on which it is not absent. Nothing if it has no contract.
Limit contractHours(const Roster& roster, CrewId crew);

} // namespace homeward::roster
