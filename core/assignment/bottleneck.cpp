#include "assignment/bottleneck.h"

#include "assignment/probe_graph.h"

#include <algorithm>
#include <numeric>

namespace homeward::assignment {

std::optional<Cost> findBottleneck(const CostMatrix& costs, const Watch& watch) {
    // After these every probe halves, which bounds the search at 44 probes on any matrix.
    constexpr int nearProbes = 12;

    ProbeGraph graph(costs);
    Matching kept(costs.rows(), costs.columns());
    Cost lower = graph.betaMin();
    Cost upper = forbidden;
    Total stride = 0;
    for (int probes = 0; lower < upper; ++probes) {
        const Cost middle = std::midpoint(lower, upper);
        const Cost threshold =
            probes < nearProbes ? static_cast<Cost>(std::min<Total>(middle, lower + stride)) : middle;
        graph.setThreshold(threshold, lower);
        Matching matching = kept;
        const Shortfall set = growMatching(graph, matching, watch);
        if (set.freeRows == 0) {
            upper = matching.largest(costs);
            stride /= 4;
        } else {
            lower = graph.relievingThreshold(set, upper);
            stride = set.freeRows == 1 ? 0 : 2 * (Total{lower} - threshold);
            kept = std::move(matching);
        }
    }
    return upper == forbidden ? std::nullopt : std::optional(upper);
}

std::optional<Cost> findBottleneckOfMost(const CostMatrix& costs, const Watch& watch) {
    const auto withSpareColumns = [&](int count, Cost cost) {
        CostMatrix wider(costs.rows(), costs.columns() + count, cost);
        for (int row = 0; row < costs.rows(); ++row) {
            std::ranges::copy(costs.row(row), &wider(row, 0));
        }
        return wider;
    };
    const CostMatrix wide = withSpareColumns(std::max(0, costs.rows() - costs.columns()), forbidden);
    ProbeGraph graph(wide);
    graph.setThreshold(largestCost, largestCost);
    Matching matching(wide.rows(), wide.columns());
    const int leftOver = growMatching(graph, matching, watch).freeRows;

    // Each row that is left over anyway gets a column for nothing.
    return leftOver == costs.rows() ? std::nullopt
                                    : findBottleneck(withSpareColumns(leftOver, smallestCost), watch);
}

} // namespace homeward::assignment
