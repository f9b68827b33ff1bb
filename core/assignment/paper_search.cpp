#include "assignment/paper_search.h"

#include "assignment/path_search.h"
#include "assignment/probe_graph.h"
#include "assignment/threshold_graph.h"

#include <algorithm>
#include <cstdlib>
#include <unordered_set>

namespace homeward::assignment {
namespace {

std::vector<Cost> distinctCellsFrom(const CostMatrix& costs, Cost least, const Watch& watch) {
    std::unordered_set<Cost> seen;
    for (int row = 0; row < costs.rows(); ++row) {
        watch.check();
        for (const Cost cell : costs.row(row)) {
            if (cell >= least && cell != forbidden) {
                seen.insert(cell);
            }
        }
    }
    std::vector<Cost> cells(seen.begin(), seen.end());
    std::ranges::sort(cells);
    return cells;
}

/// Formula 2. min_element keeps the first of a tie, which is the smaller.
std::optional<Cost> nearestMiddle(const std::vector<Cost>& candidates, Cost lower, Cost upper) {
    const auto first = std::ranges::upper_bound(candidates, lower);
    const auto last = std::ranges::lower_bound(candidates, upper);
    if (first >= last) {
        return std::nullopt;
    }
    const auto offCentre = [&](Cost value) { return std::abs(2 * Total{value} - lower - upper); };
    return *std::ranges::min_element(first, last, {}, offCentre);
}

Probe probe(const CostMatrix& costs, Cost lower, Cost upper, Cost threshold, const Watch& watch) {
    Probe result{lower, upper, threshold, false, Matching(costs.rows(), costs.columns()), {}};
    ThresholdGraph graph(costs, threshold);
    PathSearch search(graph, result.matching);
    result.matched = search.matchAllRows(watch);
    if (!result.matched) {
        result.hallSet = search.hallSet();
    }
    return result;
}

SearchTrace searchByRows(const CostMatrix& costs, const Watch& watch) {
    // Step 1.
    SearchTrace trace;
    trace.betaMin = ProbeGraph(costs).betaMin();

    // Step 2.
    const std::vector<Cost> candidates = distinctCellsFrom(costs, trace.betaMin, watch);
    if (candidates.empty()) {
        return trace;
    }
    Cost lower = trace.betaMin - 1;
    Cost upper = candidates.back();

    const auto matches = [&](Cost threshold) {
        const bool matched = trace.probes.emplace_back(probe(costs, lower, upper, threshold, watch)).matched;
        if (matched) {
            trace.bottleneck = threshold;
        }
        return matched;
    };

    // Steps 3 and 4.
    while (const auto threshold = nearestMiddle(candidates, lower, upper)) {
        (matches(*threshold) ? upper : lower) = *threshold;
    }

    // Step 5: formula 2 never picks the largest candidate.
    if (!trace.bottleneck) {
        matches(upper);
    }
    return trace;
}

} // namespace

SearchTrace paperSearch(const CostMatrix& costs, const Watch& watch) {
    if (costs.rows() <= costs.columns()) {
        return searchByRows(costs, watch);
    }
    SearchTrace trace = searchByRows(costs.transposed(), watch);
    for (Probe& step : trace.probes) {
        step.matching = step.matching.transposed();
    }
    return trace;
}

} // namespace homeward::assignment
