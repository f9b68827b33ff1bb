#pragma once

#include "dispatch/repair.h"
#include "network/runs.h"
#include "roster/handover.h"

// The morning: a crew is ill, or a trip is cancelled, added or late.

namespace homeward {

/// Notes the illness, and gives the repair that it calls for. A crew that falls ill on the day keeps the
/// round trips of which it has driven a trip by `now`.
RepairCall reportIll(Project& project, int rosterIndex, roster::CrewId crew, DateRange dates, Moment now);

/// The repair that a change to the runs of some trips on a date calls for. It begins with the first round
/// trip that has one of those runs.
RepairCall callAfterChange(const Project& project, Date date, std::span<const TripId> trips, Moment now);

/// A retimed run belongs to another trip. This tells the rosters that it is the same run, so that a repair
/// leaves it with its crew where it can.
void renumberRun(Project& project, RunKey run, TripId successor);

struct Cover {
    Project project;
    /// For each roster, by its index: what its crews had, where that changes.
    std::map<int, roster::CrewDays> changed = {};
    int uncovered = 0; ///< Round trips of the dates in question, and any later ones that lose their crew.
    Date firstUncovered{};
    int breaches = 0;    ///< That are new, as when a trip under way runs late.
    int standbys = 0;    ///< That are called out.
    int crewsToRing = 0; ///< Without those who are absent.
    int moves = 0;
    int daysOffLost = 0;
};

struct Covers {
    Cover bare;        ///< The news is noted, and nobody is given more work.
    roster::Work open; ///< What that leaves uncovered, in the roster of the first date.
    /// A few that differ, best first: by the work left uncovered and the breaches, then standbys before
    /// others, then the fewest crews to ring, moves and days off lost. One that reshuffles the month comes
    /// last.
    std::vector<Cover> ways;

    int index = 0; ///< Of the roster of the first date.
};

/// `project` has the news, and its rosters are yet to follow it. One must hold the call's first date. Work
/// for a worker thread, which throws as repair() does.
Covers waysToCover(const Project& project, const RepairCall& call, const Watch& watch = {});

} // namespace homeward
