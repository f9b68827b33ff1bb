#pragma once

#include "assignment/least_sum.h"
#include "assignment/solve.h"

#include <optional>
#include <vector>

namespace homeward::assignment {

// Both functions walk down the same path: from a least sum, forbid the largest cell in use and repair, until
// no matching is left. Both need a square matrix.

struct Point {
    Cost largest = 0;
    Total total = 0;
};

/// Every (largest cell, sum) that no matching beats in both, by rising largest cell.
std::vector<Point> frontier(const CostMatrix& costs, const Watch& watch = {});

/// The optimum among the cells that `least` allows, starting from its matching and prices, which must be
/// complete.
Point descendToOptimum(LeastSum least, const CostMatrix& costs, Objective objective, const Watch& watch = {});

} // namespace homeward::assignment
