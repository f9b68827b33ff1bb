#pragma once

#include "assignment/matching.h"
#include "assignment/paper_search.h"
#include "assignment/watch.h"

#include <optional>
#include <vector>

namespace homeward::assignment {

enum class Objective {
    Largest, ///< The least largest cell and, among those, the least sum.
    Sum,     ///< The least sum and, among those, the least largest cell.
};

enum class Search { Fast, Paper };

struct Options {
    Objective objective = Objective::Largest;
    Search search = Search::Fast;

    /// A column or `unmatched` for each row of a square matrix; empty for no preference. Among the optimal
    /// matchings, one that keeps the most of these cells is chosen.
    std::vector<int> preferred = {};
};

struct Assignment {
    Matching matching;
    Cost largest = 0;
    Total total = 0;
};

struct Result {
    std::optional<Assignment> assignment; ///< Nothing if the shorter side cannot be matched.
    SearchTrace trace;                    ///< Filled by Search::Paper only.
};

/// Matches every line of the shorter side, exactly optimally in both stages. Both searches give the same
/// matching. Throws std::invalid_argument if the matrix has no cell or `preferred` does not fit it.
Result solve(const CostMatrix& costs, const Options& options = {}, const Watch& watch = {});

} // namespace homeward::assignment
