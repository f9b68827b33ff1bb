#pragma once

#include "project/project.h"
#include "roster/make_roster.h"

#include <map>

// Changes to a project's crews and rosters.

namespace homeward {

/// The order for a roster of a project, between those that it has. The project must outlive it, and the
/// solution must be the project's and have a plan. Without zones, the system's is used. Throws Refusal past
/// limits::rosterRoundTrips.
roster::Order orderFor(const Project& project, const Solution& solution, QDate start, int days);

/// Whether a roster of the project no longer follows its plan, rules or zones.
bool isOutOfDate(const roster::Roster& stored, const Project& project, const Solution& solution);

/// The legs on a roster's dates that crews of earlier round trips drive. `current` is the plan if the roster
/// follows it, and else null: it serves a roster of format 1 that has none before it, and so kept no list.
std::vector<DatedLeg> carriedInLegs(roster::Roster stored, const Project& project, const Solution* current);

/// Rosters that share days with it keep their other days. Later rosters continue from it. Gives its index.
qsizetype storeRoster(Project& project, const roster::Roster& made);

/// Whether the roster after this one has a breach that a repair could mend.
bool nextRosterNeedsRepair(const Project& project, qsizetype index);

/// Rosters that are not over by `today` learn of the leave and sick days, and so show the breaches. Nobody's
/// work changes.
void setCrews(Project& project, const std::vector<roster::Crew>& crews, QDate today);

/// In every roster, so that a crew keeps its work under a new name. `names` gives the new by the old.
void renameCrews(Project& project, const std::map<std::string, std::string>& names);

/// For the crew of that name on the list and in every roster, since a numbered crew is on no list.
void addAbsence(Project& project, const std::string& crew, const roster::Absence& absence);

} // namespace homeward
