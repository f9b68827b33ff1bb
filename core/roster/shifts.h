#pragma once

#include "roster/checker.h"

#include <vector>

namespace homeward::roster {

/// Work with no rest in it, as the rules see it.
struct Shift {
    Date date{};   ///< Of sign-on.
    Interval duty; ///< From sign-on to sign-off.
    std::vector<DatedLeg> legs;
    std::vector<int> roundTrips;        ///< The roster's own that have a leg in it.
    bool endsAway = false;              ///< The crew rests away from its depot after it.
    std::vector<DutyLabel> labels = {}; ///< Of the duties that it works.
    Interval planned = {};
    LegId first = {};
    LegId last = {};
};

/// In order of time: those with work of the roster's, and those of other rosters that touch its dates.
std::vector<Shift> shiftsOf(const Checker& checker, CrewId crew);

/// The same for some of the crew's work, and for those that touch other dates.
std::vector<Shift> shiftsOf(const Checker& checker, CrewId crew, const std::vector<Checker::Worked>& work,
                            DateRange touched);

/// Each round trip that has no crew, as a shift of its own.
std::vector<Shift> uncoveredShifts(const Roster& roster);

} // namespace homeward::roster
