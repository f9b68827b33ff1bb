#pragma once

#include "roster/roster.h"

// Judges any roster, however it was made. It shares no logic with the search, so that each checks the other.

namespace homeward::roster {

enum class Rule {
    Layover,
    Rest,
    MaxShift,
    MaxDriving,
    WeeklyRest,
    WeekDriving,
    FortnightDriving,
    SevenDayDuty,
    Absence,
    Depot
};

struct Breach {
    int crew = 0;
    Date date{};
    Rule rule = Rule::Rest;
    Minutes shortfall{};
    int tour = 0;             ///< In the roster's tours: the last that takes part.
    bool isInOneTour = false; ///< The round trip breaks the rule by itself, whoever works it.
};

/// By crew, then by date.
std::vector<Breach> check(const Roster& roster);

/// For each crew, whether it could work the tour beside its others without a further breach.
std::vector<bool> whoCouldTake(const Roster& roster, int tour);

} // namespace homeward::roster
