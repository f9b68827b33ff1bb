#pragma once

#include "project/project.h"

#include <functional>
#include <map>

// Changes to a project's crews and rosters.

namespace homeward {

/// Rosters that share days with it keep their other days. Later rosters continue from it. Gives its index.
qsizetype storeRoster(Project& project, const roster::Roster& made);

/// A change by hand, which the roster notes for its crews to be told.
void changeRoster(Project& project, qsizetype index, const std::function<void(roster::Roster&)>& change);
void removeRoster(Project& project, qsizetype index);

/// Whether the roster after this one has a breach that a repair could mend.
bool nextRosterNeedsRepair(const Project& project, qsizetype index);

/// Rosters that are not over by `today` learn of all but a change of depot, and so show the breaches.
/// Nobody's work changes.
void setCrews(Project& project, const std::vector<roster::Crew>& crews, QDate today);

/// In every roster, so that a crew keeps its work under a new name. `names` gives the new by the old.
void renameCrews(Project& project, const std::map<std::string, std::string>& names);

/// For that crew on the list and in every roster, since a numbered crew is on no list.
void addAbsence(Project& project, const roster::Crew& crew, const roster::Absence& absence);

} // namespace homeward
