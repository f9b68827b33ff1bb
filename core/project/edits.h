#pragma once

#include "project/project.h"

// Changes to the timetables of the line in view that keep its pins and bans with their trips.

namespace homeward {

/// Gives the rows ids of their own.
void insertTrips(Project& project, Terminal from, qsizetype at, Timetable rows);

/// Numbered on from the last trip, and without times.
void appendBlankTrips(Project& project, Terminal from, qsizetype count);

/// The copies get names of their own, and follow the last of `rows`, which rise.
void duplicateTrips(Project& project, Terminal from, const QList<qsizetype>& rows);

/// Pins and bans that name a removed trip go with it.
void removeTrips(Project& project, Terminal from, const QList<qsizetype>& rows);

/// Takes the directions, names and zones that the import has. A trip that comes again keeps its id, and so
/// its pins and its crews.
void replaceLine(Project& project, const Imported& imported);
void addToLine(Project& project, const Imported& imported);

/// Moves a trip and keeps its duration. Across midnight its days and dates move too, and those of its pins. A
/// trip with a bad time stays.
void shiftTrip(Project& project, Terminal from, qsizetype row, Minutes by);

/// Puts copies of a trip after it, `every` so often, the last no later than `until`, which may be after
/// midnight. Gives how many.
int repeatTrip(Project& project, Terminal from, qsizetype row, Minutes every, Minutes until);

/// Stable. Names sort as people count, and bad cells go last.
Timetable sortedTrips(Timetable trips, TripField field, Qt::SortOrder order);
void sortTrips(Project& project, Terminal from, TripField field, Qt::SortOrder order);

} // namespace homeward
