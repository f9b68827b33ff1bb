#pragma once

#include "assignment/matching.h"
#include "assignment/watch.h"

#include <optional>
#include <vector>

namespace homeward::assignment {

/// One question of the search: do the cells at or under `threshold` hold a matching of the whole shorter
/// side?
struct Probe {
    Cost lower = 0; ///< The bounds before the probe.
    Cost upper = 0;
    Cost threshold = 0;
    bool matched = false;
    Matching matching; ///< Complete on success; on failure, as far as it got.
    HallSet hallSet;   ///< S and T, on failure. S holds rows, or columns if the matrix has fewer of those.
};

struct SearchTrace {
    Cost betaMin = forbidden;
    std::vector<Probe> probes;
    std::optional<Cost> bottleneck;
};

/// The dichotomous search of Panishev, Podoliaka and Chernyshchuk, as written. docs/algorithm.md has the
/// steps, whose numbers the code repeats. Every probe starts from an empty matching, so that it can be shown
/// alone.
SearchTrace paperSearch(const CostMatrix& costs, const Watch& watch = {});

} // namespace homeward::assignment
