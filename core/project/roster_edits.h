#pragma once

#include "project/project.h"

#include <functional>
#include <map>

// Changes to a project's crews and rosters.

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

/// Rosters that are not over by `today` learn of all but a change of depot, and so show the breaches.
/// Nobody's work changes.
void setCrews(Project& project, const std::vector<roster::Crew>& crews, QDate today);

/// Crews that the project does not list yet get a row, with no work, in the open rosters that are not over.
void addRowsForNewCrews(Project& project, const std::vector<roster::Crew>& crews, QDate today);

/// setCrews() for a list that comes from a file. Such a list may say nothing of illness, or of leave that is
/// over, so each crew keeps those as the project knows them.
void takeCrewList(Project& project, std::vector<roster::Crew> list, QDate today);

/// In every roster, so that a crew keeps its work under a new name. `names` gives the new by the old.
void renameCrews(Project& project, const std::map<std::string, std::string>& names);

/// For that crew on the list and in every roster, since a numbered crew is on no list.
void addAbsence(Project& project, const roster::Crew& crew, const roster::Absence& absence);

} // namespace homeward
