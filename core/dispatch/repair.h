#pragma once

#include "assignment/watch.h"
#include "planning/operation.h"

// Rosters brought up to date. This is work for a worker thread, and throws Cancelled.

namespace homeward {

/// Whether a roster needs a repair after `now`: its runs, their times, the rules, the zones or a crew's depot
/// have changed. A change to the plan alone is no such change.
bool isOutOfDate(const Operation& operation, int index, Moment now, const Watch& watch = {});

struct RepairCall {
    /// The past stands: what has left by now, and all days before `from`.
    Moment now{};
    Date from{};

    /// The last date whose roster is brought up to date. Any later one changes only where it has to follow.
    Date until = Date::max() - Days(1);

    /// With one, the roster of the first date takes its round trips from a new plan that is chosen this way.
    std::optional<roster::Way> replan = {};

    /// Runs of which there is news. They did not leave as planned, even if their time is past.
    std::set<RunKey> corrected = {};

    /// As in roster::Order.
    std::vector<roster::Crew> undisturbed = {};

    bool leavesAlone(const roster::Crew& crew) const { return crew.isAmong(undisturbed); }
    Moment present(const Network& network) const { return std::max(now, network.startOf(from)); }
};

/// Mends the round trips as MendedTimeline says, and the duties as withCurrentDuties() does. It covers the
/// work with free crews, then a duty's pieces as overtime, then other depots, and only then by moves on the
/// days near it. The rosters note what their crews are to be told.
roster::Timeline repair(const Operation& operation, const RepairCall& call, const Watch& watch = {});

/// Mends the round trips, and gives nobody more work. A crew keeps what it had if it can, and the rest is
/// left uncovered.
roster::Timeline followNews(const Operation& operation, const RepairCall& call, const Watch& watch = {});

/// The same with the round trips that a repair has chosen.
roster::Timeline withoutMoves(const roster::Timeline& repaired, const roster::Timeline& old,
                              const RepairCall& call, Moment now);

} // namespace homeward
