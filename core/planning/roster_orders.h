#pragma once

#include "pairing/dated_company.h"
#include "project/project.h"
#include "roster/make_roster.h"
#include "roster/seams.h"

// From a project's timetables to the round trips of its rosters. The timetables must have no fault. Each of
// these pairs runs, which is work for a worker thread, and throws Cancelled.

namespace homeward {

/// Throws Refusal if it has too many runs on these dates.
DatedCompany pairableCompany(const Project& project, DateRange dates);

/// The order for a new roster, between those that the project has. The project must outlive it. Throws
/// Refusal past the limits, or with the reason why no trip runs on these dates.
roster::Order orderFor(const Project& project, QDate start, int days, const Watch& watch = {});

/// The order that plans a roster of the project again from a date on. What left before then stays. Throws
/// Refusal past the limits.
roster::Order orderToReplan(const roster::Roster& old, const Project& project, Date from,
                            const Watch& watch = {});

/// Whether the plan would give a roster of the project the round trips that it has.
bool followsPlan(const roster::Roster& stored, const Project& project, const Watch& watch = {});

/// Empty, or why the project has too many runs on these dates.
QString sizeProblemOn(const Project& project, DateRange dates);

/// As the timetables have them now. The counts of other round trips stay.
UnusualDates unusualDatesOf(const roster::Roster& stored, const Project& project);

/// A roster of format 1 kept no such list. Then its plan tells which of the runs that it lacks were carried
/// in.
std::vector<DatedRoundTrip> carriedInOf(const roster::Roster& stored, const Project& project,
                                        const Watch& watch = {});

/// The legs on a roster's dates that crews of earlier round trips drive. The plan is asked only if it
/// `isCurrent`.
std::vector<roster::DrivenLeg> carriedInLegs(roster::Roster stored, const Project& project, bool isCurrent);

/// After a change to the runs of single dates, which made `before` into `project`: its rosters lose the round
/// trips that have a run no longer, and gain those of the new and the stranded runs, uncovered. All other
/// work stays as it is. Throws Refusal past the limits.
void followRuns(Project& project, const Project& before, const Watch& watch = {});

} // namespace homeward
