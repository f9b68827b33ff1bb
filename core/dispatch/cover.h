#pragma once

#include "dispatch/repair.h"
#include "roster/changes.h"
#include "roster/handover.h"

// The morning: a crew is ill, or a trip is cancelled, added or late.

namespace homeward {

struct Cover {
    roster::Timeline rosters;
    /// For each roster, by its index: what its crews had, where that changes.
    std::map<int, roster::CrewDays> changed = {};
    int uncovered = 0; ///< Round trips of the dates in question, and any later ones that lose their crew.
    Date firstUncovered{};
    int breaches = 0;    ///< That are new, as when a trip under way runs late.
    int standbys = 0;    ///< That are called out.
    int crewsToRing = 0; ///< Without those who are absent.
    int moves = 0;
    int daysOffLost = 0;
    int spares = 0;    ///< Spare days that get work.
    int overtime = 0;  ///< Pieces of duties that go to crews beside their own.
    int lent = 0;      ///< Round trips that go to another depot.
    int otherDays = 0; ///< Of crews, that change outside the dates in question.
};

struct Covers {
    Cover bare;        ///< The news is noted, and nobody is given more work.
    roster::Work open; ///< What that leaves uncovered, in the first roster that has any such work.

    /// A few that differ, best first: by the work left uncovered and the breaches, then standbys before
    /// others, then spares, days off, overtime, another depot and changes to other days, and last the fewest
    /// crews to ring and moves.
    std::vector<Cover> ways;

    int index = 0; ///< Of that roster.
};

/// The trips and crews of the operation have the news, and its rosters are yet to follow it. One must hold
/// the call's first date. Work for a worker thread, which throws Cancelled.
Covers waysToCover(const Operation& operation, const RepairCall& call, const Watch& watch = {});

} // namespace homeward
