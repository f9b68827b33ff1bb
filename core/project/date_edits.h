#pragma once

#include "project/project.h"

// Changes to the runs of some dates. A trip is known by its id, and a date is the one that its timetable
// lists.

namespace homeward {

/// A trip that is left with no date at all goes.
void cancelRun(Project& project, TripId trip, Date date);

/// Runs a trip on a date on which it does not. One that has the same name and times serves, if there is one.
void addRun(Project& project, DirectionId where, TripRow trip, Date date);

/// The run becomes that of a trip of the same name, with other times, which runs on this date alone. Gives
/// that trip.
TripId retimeRun(Project& project, TripId trip, Date date, Minutes departs, Minutes arrives);

/// Moves a trip on all its dates from one on. A copy with the old times takes over the earlier dates, in the
/// rosters too.
void shiftTripFrom(Project& project, TripId trip, Date first, Minutes by);

} // namespace homeward
