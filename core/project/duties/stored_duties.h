#pragma once

#include "duties/make_duties.h"
#include "project/project.h"

// A project's blocks and duties, which it keeps for each kind of day.

namespace homeward {

/// Days with one digest can have one plan. Times are by the clock, so that holds for all the dates of a kind.
QByteArray digestOf(const duties::ServiceDay& day);

/// Nothing unless one is stored for just these runs, rules and travel times.
const duties::DayPlan* currentPlanFor(const Project& project, const duties::ServiceDay& day);

/// That one, or else the timetable's own duties if they are to be kept, or else a stored plan of a day much
/// like this one, mended, or else a new one. `order` need not have an old plan. Throws Cancelled.
duties::DayPlan planFor(const Project& project, const duties::ServiceDay& day, duties::Order order = {},
                        const Watch& watch = {});

/// The stored plan that shares the most trips with the day, if that is most of them. Otherwise an empty one.
duties::DayPlan likestPlan(const Project& project, const duties::ServiceDay& day);

/// It takes the place of any other for that kind of day.
void storeDuties(Project& project, const duties::ServiceDay& day, duties::DayPlan plan);

/// Makes or mends the plan of each kind of day among the dates, and stores it. A single date that is much
/// like another is mended from that one whenever it is needed. Throws Refusal and Cancelled.
void planDuties(Project& project, DateRange dates, const Watch& watch = {});

} // namespace homeward
