#pragma once

#include "project/project.h"
#include "roster/changes.h"
#include "roster/make_roster.h"

// Rosters brought up to date. The timetables must have no fault. This is work for a worker thread, and throws
// Cancelled.

namespace homeward {

/// Whether a roster of the project needs a repair: its runs, their times, the rules, the zones or a crew's
/// depot have changed. A change to the plan alone is no such change.
bool isOutOfDate(const roster::Roster& stored, const Project& project, const Watch& watch = {});

struct RepairCall {
    Date from{};
    Date until{}; ///< The later rosters that begin by this date are mended too.

    /// With one, the round trips come from a new plan that is chosen this way.
    std::optional<roster::Way> replan = {};
    /// As in roster::Order.
    std::optional<Moment> now = {};
    std::vector<roster::Crew> undisturbed = {};
    bool mayReshuffle = true;
};

struct Repaired {
    int index = 0; ///< Of the roster in the project.
    std::vector<roster::Change> changes;
};

/// Mends the roster that holds the first date. It keeps every round trip whose runs still exist
/// and which still keeps the rules, pairs the other runs, and covers the work with the fewest moves that it
/// finds. Throws Refusal past the limits.
std::vector<Repaired> repair(Project& project, const RepairCall& call, const Watch& watch = {});

} // namespace homeward
