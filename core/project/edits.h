#pragma once

#include "project/project.h"

// Changes to the timetables that keep pins and bans with their trips.

namespace homeward {

/// The highest id that the project has known. A roster may still name trips that are gone.
int lastTripId(const Project& project);

/// Gives the rows ids of their own.
void insertTrips(Project& project, DirectionId where, qsizetype at, Timetable rows);

/// Numbered on from the last trip, and without times.
void appendBlankTrips(Project& project, DirectionId where, qsizetype count);

/// The copies get names of their own, and no block or duty. They follow the last of `rows`, which rise.
void duplicateTrips(Project& project, DirectionId where, const QList<qsizetype>& rows);

/// Pins and bans that name a removed trip go with it.
void removeTrips(Project& project, DirectionId where, const QList<qsizetype>& rows);

/// Moves a trip with its calls, and keeps its duration. Across midnight its days and dates move too, and
/// those of its pins. A trip with a bad time stays.
void shiftTrip(Project& project, DirectionId where, qsizetype row, Minutes by);

/// Puts copies of a trip after it, `every` so often, the last no later than `until`, which may be after
/// midnight. Gives how many.
int repeatTrip(Project& project, DirectionId where, qsizetype row, Minutes every, Minutes until);

/// Stable. Names sort as people count, and bad cells go last.
Timetable sortedTrips(Timetable trips, TripField field, Qt::SortOrder order);
void sortTrips(Project& project, DirectionId where, TripField field, Qt::SortOrder order);

} // namespace homeward
