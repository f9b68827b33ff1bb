#include "assignment/hall_set.h"

#include <algorithm>

namespace homeward::assignment {
namespace {

/// Makes `matching` a largest one. Every row left over is the root of a Hall set, and the smallest is kept.
std::optional<HallSet> smallestOfRows(ThresholdGraph& graph, Matching& matching, const Watch& watch) {
    std::optional<HallSet> smallest;
    PathSearch search(graph, matching);
    for (int row = 0; row < graph.rows(); ++row) {
        watch.check();
        if (matching.columnOf(row) != unmatched || search.augment(row)) {
            continue;
        }
        if (!smallest || search.rowsReached() < std::ssize(smallest->members)) {
            smallest = search.hallSet();
        }
    }
    return smallest;
}

} // namespace

HallSets smallHallSets(const CostMatrix& costs, Cost threshold, const Watch& watch) {
    ThresholdGraph byRows(costs, threshold);
    Matching matching(costs.rows(), costs.columns());
    HallSets sets;
    sets.ofRows = smallestOfRows(byRows, matching, watch);

    ThresholdGraph byColumns = byRows.transposed();
    matching = matching.transposed();
    sets.ofColumns = smallestOfRows(byColumns, matching, watch);
    return sets;
}

} // namespace homeward::assignment
