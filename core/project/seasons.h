#pragma once

#include "project/project.h"

namespace homeward {

// Dates that many trips share.

/// Makes or changes the set. Its trips, with those in `more`, then run on their weekdays among these dates.
/// Single runs that were cancelled or added stay so.
void nameDates(Project& project, const QString& name, const DateSet& dates,
               const std::set<TripId>& more = {});

/// The trips belong to no set, and keep the dates that they have.
void leaveNamedDates(Project& project, const std::set<TripId>& trips);

/// The direction's trips end on the day before `first`, and the new ones begin then. One that comes again as
/// it was simply goes on.
void changeTimetableFrom(Project& project, DirectionId where, Timetable trips, Date first);

} // namespace homeward
