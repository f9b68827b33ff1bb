#pragma once

#include "project/project.h"

#include <map>

namespace homeward {

// Changes to a list of crews, and to a project's crews wherever it knows them.

/// Makes the days leave or, without `isLeave`, days on which the crew is there.
void markDays(roster::Crew& crew, const DateSet& days, bool isLeave);

/// Adds those that are new. One that is listed gains their days off, and takes what else they state.
void mergeCrews(std::vector<roster::Crew>& listed, const std::vector<roster::Crew>& more);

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
