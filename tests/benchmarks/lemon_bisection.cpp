#include "lemon_bisection.h"

#include <lemon/maps.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <numeric>

namespace homeward::test {
namespace {

using namespace assignment;
using Graph = lemon::SmartDigraph;

bool matches(const CostMatrix& costs, Cost threshold) {
    const int size = costs.rows();
    Graph graph;
    for (int node = 0; node < 2 * size; ++node) {
        graph.addNode();
    }
    const Graph::Node source = graph.addNode();
    const Graph::Node sink = graph.addNode();
    for (int row = 0; row < size; ++row) {
        graph.addArc(source, Graph::nodeFromId(row));
        graph.addArc(Graph::nodeFromId(size + row), sink);
        for (int column = 0; column < size; ++column) {
            if (costs(row, column) <= threshold) {
                graph.addArc(Graph::nodeFromId(row), Graph::nodeFromId(size + column));
            }
        }
    }
    const lemon::ConstMap<Graph::Arc, int> capacities(1);
    lemon::Preflow<Graph, lemon::ConstMap<Graph::Arc, int>> flow(graph, capacities, source, sink);
    flow.runMinCut();
    return flow.flowValue() == size;
}

} // namespace

Cost bisectOverLemon(const CostMatrix& costs) {
    auto [lower, upper] = std::ranges::minmax(costs.cells());
    while (lower < upper) {
        const Cost middle = std::midpoint(lower, upper);
        if (matches(costs, middle)) {
            upper = middle;
        } else {
            lower = middle + 1;
        }
    }
    return upper;
}

} // namespace homeward::test
