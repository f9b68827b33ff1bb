#include "assignment/hall_set.h"

#include "assignment/path_phases.h"
#include "assignment/path_search.h"
#include "assignment/threshold_graph.h"

#include <algorithm>
#include <functional>

namespace homeward::assignment {
namespace {

/// The same graph, seen from its columns.
class Transposed : public BitGraph {
public:
    explicit Transposed(BitGraph& graph) : BitGraph(graph.columns(), graph.rows()) {
        for (int i = 0; i < graph.rows(); ++i) {
            const auto bits = graph.row(i);
            for (int word = 0; word < std::ssize(bits); ++word) {
                forEachBit(word, bits[word], [&](int j) { words(j)[i / wordBits] |= bitOf(i); });
            }
        }
    }

private:
    void build(int /*row*/, std::span<Word> /*bits*/) override {}
};

/// Every row that a largest matching leaves over is the root of a Hall set, and the smallest is kept.
std::optional<HallSet> smallestOfRows(BitGraph& graph, Matching& matching, const Watch& watch) {
    std::optional<HallSet> smallest;
    PathSearch search(graph, matching);
    // Thousands of roots may lead into one large set, which nobody will read. Then only lone rows are sought.
    Total budget = 100'000;
    for (int row = 0; row < graph.rows(); ++row) {
        watch.check();
        if (matching.columnOf(row) != unmatched ||
            (budget < 0 && std::ranges::any_of(graph.row(row), std::identity()))) {
            continue;
        }
        search.augment(row);
        budget -= search.rowsReached();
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
    growMatching(byRows, matching, watch);
    HallSets sets;
    sets.ofRows = smallestOfRows(byRows, matching, watch);

    Transposed byColumns(byRows);
    matching = matching.transposed();
    sets.ofColumns = smallestOfRows(byColumns, matching, watch);
    return sets;
}

} // namespace homeward::assignment
