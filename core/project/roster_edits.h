#pragma once

#include "project/project.h"

#include <functional>

// Changes to a project's rosters.

namespace homeward {

/// For a timeline that was made from the project's own. Its calendars follow.
void setRosters(Project& project, roster::Timeline rosters);

/// As roster::store() does it.
int storeRoster(Project& project, roster::Roster made);

/// A change by hand, which the roster notes for its crews to be told.
void changeRoster(Project& project, int index, const std::function<void(roster::Roster&)>& change);
void removeRoster(Project& project, int index);

/// Whether the roster after this one has a breach that a repair could mend.
bool nextRosterNeedsRepair(const Project& project, int index);

} // namespace homeward
