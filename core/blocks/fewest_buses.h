#pragma once

#include "blocks/stints.h"

#include <span>

namespace homeward::blocks {

struct FewestBuses {
    int count = 0;

    /// As many stints, of which none can be run straight after another.
    std::vector<int> proof = {};

    /// Whether no bus can run two of them with others between, either. It could only where a trip is quicker
    /// than the travel time. The count is the least all the same.
    bool isProofComplete = true;
};

/// Some depot must reach each stint.
FewestBuses fewestBuses(std::span<const Stint> stints, const Roads& roads);

} // namespace homeward::blocks
