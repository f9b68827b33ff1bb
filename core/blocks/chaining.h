#pragma once

#include "blocks/stints.h"

#include <span>

namespace homeward::blocks {

/// One bus's day.
struct Chain {
    int from = 0; ///< A depot's place.
    int to = 0;
    std::vector<int> stints = {};
};

/// The fewest buses, and for that many the least empty running. Each depot ends with as many as it began
/// with. Some depot must reach each stint.
std::vector<Chain> chainStints(std::span<const Stint> stints, const Roads& roads);

} // namespace homeward::blocks
