#include "assignment/bottleneck.h"

#include "assignment/path_search.h"

#include <algorithm>
#include <numeric>

namespace homeward::assignment {
namespace {

/// Until the threshold reaches this cell, the set keeps the same neighbours and stays short of them.
Cost smallestCellLeaving(const CostMatrix& costs, const HallSet& set) {
    std::vector<Cost> minima(costs.columns(), forbidden);
    for (const int row : set.members) {
        std::ranges::transform(minima, costs.row(row), minima.begin(),
                               [](Cost a, Cost b) { return std::min(a, b); });
    }
    for (const int column : set.neighbours) {
        minima[column] = forbidden;
    }
    return std::ranges::min(minima);
}

} // namespace

SearchRange searchRange(const CostMatrix& costs) {
    SearchRange range;
    std::vector<Cost> columnMinima(costs.columns(), forbidden);
    for (int row = 0; row < costs.rows(); ++row) {
        const auto cells = costs.row(row);
        Cost least = forbidden;
        Cost most = smallestCost;
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const Cost cell = cells[column];
            least = std::min(least, cell);
            most = std::max(most, cell == forbidden ? smallestCost : cell);
            columnMinima[column] = std::min(columnMinima[column], cell);
        }
        range.betaMin = std::max(range.betaMin, least);
        range.largestCell = std::max(range.largestCell, most);
    }
    if (costs.isSquare() && !columnMinima.empty()) {
        range.betaMin = std::max(range.betaMin, std::ranges::max(columnMinima));
    }
    return range;
}

std::optional<Cost> findBottleneck(const CostMatrix& costs, const Watch& watch) {
    auto [lower, upper] = searchRange(costs);
    ThresholdGraph graph(costs, lower);
    Matching matching(costs.rows(), costs.columns());
    bool upperMatches = false;

    Cost threshold = lower;
    while (lower < upper || (lower == upper && !upperMatches)) {
        graph.setThreshold(threshold);
        matching.releaseAbove(costs, threshold);
        PathSearch search(graph, matching);
        if (search.matchAllRows(watch)) {
            upper = matching.largest(costs);
            upperMatches = true;
        } else {
            lower = smallestCellLeaving(costs, search.hallSet());
        }
        threshold = std::midpoint(lower, upper);
    }
    return upperMatches ? std::optional(upper) : std::nullopt;
}

} // namespace homeward::assignment
