#pragma once

#include "network/runs.h"

#include <set>

namespace homeward {

/// Runs that need a round trip.
struct LooseRuns {
    /// With the depot at which each must stay, if it can.
    std::map<RunKey, std::optional<DepotId>> runs = {};

    /// The run that each goes with now. As few as possible get another.
    std::map<RunKey, RunKey> partners = {};

    /// Runs after the last roster. They may be partners, and need no round trip of their own.
    std::set<RunKey> spare = {};

    Minutes longest{}; ///< Two runs are not paired for longer.
    DateRange leaving; ///< When a round trip may leave, by the clock of its depot.

    /// No crew is sent on a leg that leaves before then.
    Moment now = Moment::min();
};

} // namespace homeward
