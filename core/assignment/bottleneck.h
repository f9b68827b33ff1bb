#pragma once

#include "assignment/cost_matrix.h"
#include "assignment/watch.h"

#include <optional>

namespace homeward::assignment {

/// The least threshold whose cells hold a matching of every row, or nothing if no threshold does. Needs
/// rows <= columns.
///
/// This is the dichotomy of paper_search.h, with the same probe. It is faster in these ways:
///   - It halves a range of values, so the cells are never sorted.
///   - Its first probes stay near the lower bound, where the answer mostly is and the graph is sparse.
///   - A probe starts from the graph of the last one, and from the matching of the last that failed.
///   - A success drops the upper bound to the matching's largest cell.
///   - A failure lifts the lower bound to where its Hall set would have enough neighbours.
///
/// Invariant: no threshold under `lower` matches, and `upper` does unless it is `forbidden`.
std::optional<Cost> findBottleneck(const CostMatrix& costs, const Watch& watch = {});

/// The least threshold whose cells hold as large a matching as all the allowed cells do. Nothing if no cell
/// is allowed.
std::optional<Cost> findBottleneckOfMost(const CostMatrix& costs, const Watch& watch = {});

} // namespace homeward::assignment
