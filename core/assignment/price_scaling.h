#pragma once

#include "assignment/matching.h"
#include "assignment/watch.h"

#include <optional>
#include <vector>

namespace homeward::assignment {

/// A head start for LeastSum, which checks all of it. Its errors cost time, never exactness.
struct Estimate {
    std::vector<Total> columnPrices;
    Matching matching;
};

/// Gabow's scaling, for a square matrix: roughly solves the cells' highest bits, then takes in more bits and
/// mends the result. Each round moves the prices once and matches many rows, so the ties and crowds of a
/// timetable, which make single paths long, cost it little.
///
/// It gives nothing where rows have so few allowed cells that single paths are quicker, where no full
/// matching exists, or where prices outgrow its 32 bits.
std::optional<Estimate> estimateByScaling(const CostMatrix& costs, Cost cap, const Watch& watch);

} // namespace homeward::assignment
