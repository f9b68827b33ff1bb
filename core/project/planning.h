#pragma once

#include "dispatch/repair.h"
#include "pairing/basings.h"
#include "planning/company_plan.h"
#include "planning/conditions_cost.h"
#include "project/project.h"
#include "roster/changes.h"
#include "roster/make_roster.h"

// What planning and dispatch need of a project, and their results taken back into it. The timetables must
// have no fault. What takes a Watch is work for a worker thread, and throws Cancelled.

namespace homeward {

/// Throws Refusal past the limits.
Operation operationOf(const Project& project, DateRange dates);

/// The same for a new roster. It is also refused, with the reason, if no trip runs on these dates.
Operation plannable(const Project& project, DateRange dates);

/// The same for the rosters that a call repairs.
Operation operationOf(const Project& project, const RepairCall& call);

/// Without what changes neither a plan's figures nor the crews that it takes. Equal ones need no new work.
Project essenceOf(Project project);

/// Four, from the planning week.
DateRange weeksToCompare(const Project& project);

Project withBasing(Project project, const Basing& basing);

/// For the planning week. A line that has a bad cell has no figure.
std::vector<Limit> longestOfEachLine(const Project& project, const Watch& watch = {});
roster::Roster weekOfCompany(const Project& project, const Watch& watch = {});
Sharing crewsTogetherAndApart(const Project& project, const Watch& watch = {});

/// For a month from a date. Nothing if the project has no plan, or its timetables have a fault.
std::optional<ConditionsCost> costOfConditions(const Project& project, QDate start, const Watch& watch = {});

/// A roster whose dates now have too many runs is out of date, and off its plan.
bool isOutOfDate(const Project& project, int index, Moment now = Moment::min(), const Watch& watch = {});
bool followsPlan(const Project& project, const roster::Roster& stored, const Watch& watch = {});

struct Repaired {
    int index = 0; ///< Of the roster in the project.
    std::vector<roster::Change> changes;
};

/// Gives the roster of the first date, and every other that has changes, in order of date.
std::vector<Repaired> repair(Project& project, const RepairCall& call, const Watch& watch = {});

/// Notes an illness, and gives the repair that it calls for.
RepairCall reportIll(Project& project, const roster::Crew& crew, DateRange dates, Moment now);

/// A trip that had a run on a date, and has none or another now.
struct ChangedRun {
    TripRow trip;
    std::optional<TripId> successor = {}; ///< The trip that a retimed run now belongs to.
};

/// For a project whose trips have been changed on a date: gives the repair that this calls for.
RepairCall reportChange(Project& project, Date date, const std::vector<ChangedRun>& runs, Moment now);

} // namespace homeward
