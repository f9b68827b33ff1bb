#pragma once

#include "pairing/dated_company.h"
#include "project/project.h"
#include "roster/make_roster.h"

// From a project's timetables to the round trips of its rosters. The timetables must have no fault. Each of
// these pairs runs, which is work for a worker thread, and throws Cancelled.

namespace homeward {

/// Throws Refusal if it has too many runs on these dates.
DatedCompany pairableCompany(const Project& project, DateRange dates);

/// The order for a new roster, between those that the project has. The project must outlive it. Throws
/// Refusal past the limits, or with the reason why no trip runs on these dates.
roster::Order orderFor(const Project& project, QDate start, int days, const Watch& watch = {});

/// Mends a roster of the project from a date on. Of the later rosters that begin by `mendedUntil`, and so are
/// mended next, only the locked work stands in its way. Throws Refusal past the limits.
roster::Roster repaired(const roster::Roster& old, const Project& project, Date from, Date mendedUntil,
                        const Watch& watch = {});

/// Whether a roster of the project no longer follows its trips, plan, rules or zones.
bool isOutOfDate(const roster::Roster& stored, const Project& project, const Watch& watch = {});

/// The legs on a roster's dates that crews of earlier round trips drive. A roster of format 1 that has none
/// before it kept no list, so they are worked out anew if it `isCurrent`.
std::vector<DatedLeg> carriedInLegs(roster::Roster stored, const Project& project, bool isCurrent);

/// After a change to the runs of single dates, which made `before` into `project`: its rosters lose the round
/// trips that have a run no longer, and gain those of the new and the stranded runs, uncovered. All other
/// work stays as it is. Throws Refusal past the limits.
void followRuns(Project& project, const Project& before, const Watch& watch = {});

} // namespace homeward
