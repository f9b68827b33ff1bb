#pragma once

#include "assignment/matching.h"
#include "assignment/watch.h"

#include <optional>

namespace homeward::assignment {

/// A side has a Hall set exactly when its lines cannot all be matched.
struct HallSets {
    std::optional<HallSet> ofRows;
    std::optional<HallSet> ofColumns;
};

/// Hall sets among the cells at or under `threshold`, small enough for a person to read. No member of a set
/// can be left out, and a line with no neighbour is always preferred. Finding the very smallest is NP-hard.
HallSets smallHallSets(const CostMatrix& costs, Cost threshold, const Watch& watch = {});

} // namespace homeward::assignment
