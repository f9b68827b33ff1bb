#pragma once

#include "network/runs.h"
#include "project/project.h"

// A project's trips on real dates.

namespace homeward {

/// Without the trips that have a time in error.
std::vector<ScheduledTrip> scheduledTrips(const Project& project, const Direction& direction);
std::vector<ScheduledTrip> scheduledTrips(const Project& project);

/// Its zones serve these dates and the rosters that they can bear on.
Network networkFor(const Project& project, DateRange dates);

/// From the first date on which a trip runs to the last. Nothing at an end where some trip has no limit.
std::pair<std::optional<Date>, std::optional<Date>> datesOfService(const Project& project);

/// The Monday of the first week from a date on with trips both ways, or in a company any, or else of the last
/// before it. The date's own if there is none.
Date nearestWeekWithTrips(const Project& project, Date date);

/// The Monday of the week that the plan shows: the chosen one, or else the nearest to today.
Date planningWeek(const Project& project);

/// Whether the plan is that of a week of these dates, as it always is on a line without dates.
bool plansWeekIn(const Project& project, DateRange dates);

} // namespace homeward
