#pragma once

#include "assignment/cost_matrix.h"
#include "assignment/watch.h"

#include <optional>

namespace homeward::assignment {

/// Where both searches begin.
struct SearchRange {
    /// The paper's β_min: the largest minimum of a line that must be matched. `forbidden` if such a line has
    /// no allowed cell.
    Cost betaMin = smallestCost;
    Cost largestCell = smallestCost;
};

/// Needs rows <= columns.
SearchRange searchRange(const CostMatrix& costs);

/// The least threshold whose cells hold a matching of every row, or nothing if no threshold does. Needs
/// rows <= columns.
///
/// This is the dichotomy of paper_search.h, with the same probe. It is faster in four ways:
///   - it halves a range of values, so the cells are never sorted;
///   - it tries β_min first, which on a timetable is often the answer;
///   - it keeps the matching from probe to probe, and repairs only what a lower threshold breaks;
///   - a probe moves a bound past the threshold: after a success down to the matching's largest cell, and
///   after
///     a failure up to the smallest cell that leads out of the Hall set.
///
/// Invariant: no threshold under `lower` matches, and the answer, if there is one, is at most `upper`.
std::optional<Cost> findBottleneck(const CostMatrix& costs, const Watch& watch = {});

} // namespace homeward::assignment
