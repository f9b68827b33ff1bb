// A least-cost circulation. A bus flows from a depot to a departure, and from an arrival to a depot or into
// the queue of the departures from some place. So there are arcs for each stint and place, and not for each
// pair.

#include "blocks/chaining.h"

#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <deque>
#include <numeric>
#include <stdexcept>

namespace homeward::blocks {
namespace {

using Graph = lemon::SmartDigraph;

class BusFlow {
public:
    BusFlow(std::span<const Stint> stints, const Roads& roads)
        : stints_(stints), roads_(roads), queues_(roads.minutes.size()) {
        for (int node = 0; node < depotNode(static_cast<int>(roads.depots.size())); ++node) {
            graph_.addNode();
        }
        std::vector<int> order(stints.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int stint) { return stints[stint].departs; });
        for (const int stint : order) {
            std::vector<int>& queue = queues_[stints[stint].from];
            if (!queue.empty()) {
                addArc(queue.back(), stint, 0);
            }
            queue.push_back(stint);
        }
        for (const int stint : order) {
            addArcsOf(stint);
        }
    }

    std::vector<Chain> chains() {
        Graph::ArcMap<long long> costs(graph_);
        for (int arc = 0; const long long cost : costs_) {
            costs[Graph::arcFromId(arc++)] = cost;
        }
        Graph::NodeMap<int> supply(graph_, 0);
        for (int stint = 0; stint < count(); ++stint) {
            supply[Graph::nodeFromId(stint)] = -1;
            supply[Graph::nodeFromId(count() + stint)] = 1;
        }
        lemon::NetworkSimplex<Graph, int, long long> simplex(graph_);
        if (simplex.costMap(costs).supplyMap(supply).run() != decltype(simplex)::OPTIMAL) {
            throw std::invalid_argument("some depot must reach each stint");
        }
        // For each departure, the nodes whose buses join its queue there.
        std::vector<std::vector<int>> joining(count());
        std::vector<int> endsAt(count(), -1);
        for (int arc = 0; arc < graph_.arcNum(); ++arc) {
            const int from = Graph::id(graph_.source(Graph::arcFromId(arc)));
            const int to = Graph::id(graph_.target(Graph::arcFromId(arc)));
            const int buses = simplex.flow(Graph::arcFromId(arc));
            if (buses > 0 && to >= depotNode(0)) {
                endsAt[from - count()] = roads_.depots[to - depotNode(0)];
            } else if (from >= count() && to < count()) {
                joining[to].insert(joining[to].end(), buses, from);
            }
        }
        return followQueues(joining, endsAt);
    }

private:
    // The nodes are the departures, the arrivals and the depots, in that order.
    int count() const { return static_cast<int>(stints_.size()); }
    int depotNode(int depot) const { return 2 * count() + depot; }

    void addArc(int from, int to, long long minutes, long long buses = 0) {
        // Dearer than all the empty running of any day.
        constexpr long long busCost = 1'000'000'000;
        if (minutes < Roads::noWay) {
            graph_.addArc(Graph::nodeFromId(from), Graph::nodeFromId(to));
            costs_.push_back(minutes + buses * busCost);
        }
    }

    void addArcsOf(int index) {
        const Stint& stint = stints_[index];
        for (int depot = 0; const int place : roads_.depots) {
            addArc(depotNode(depot), index, roads_.minutes[place][stint.from], 1);
            addArc(count() + index, depotNode(depot++), roads_.minutes[stint.to][place]);
        }
        for (const std::vector<int>& queue : queues_) {
            const auto first = std::ranges::partition_point(
                queue, [&](int next) { return !roads_.connects(stint, stints_[next]); });
            if (first != queue.end()) {
                addArc(count() + index, *first, roads_.minutes[stint.to][stints_[*first].from]);
            }
        }
    }

    /// The bus that came last leaves first, which keeps waits short or else long enough for the depot.
    std::vector<Chain> followQueues(const std::vector<std::vector<int>>& joining,
                                    const std::vector<int>& endsAt) const {
        std::vector<Chain> chains;
        std::vector<int> next(count(), -1);
        for (const std::vector<int>& queue : queues_) {
            std::deque<int> waiting;
            for (const int stint : queue) {
                for (const int node : joining[stint]) {
                    waiting.insert(node >= depotNode(0) ? waiting.begin() : waiting.end(), node);
                }
                if (const int node = waiting.back(); node >= depotNode(0)) {
                    chains.push_back({roads_.depots[node - depotNode(0)], 0, {stint}});
                } else {
                    next[node - count()] = stint;
                }
                waiting.pop_back();
            }
        }
        for (Chain& chain : chains) {
            while (next[chain.stints.back()] >= 0) {
                chain.stints.push_back(next[chain.stints.back()]);
            }
            chain.to = endsAt[chain.stints.back()];
        }
        return chains;
    }

    std::span<const Stint> stints_;
    const Roads& roads_;
    std::vector<std::vector<int>> queues_; ///< For each place, the stints that leave it, in order.
    Graph graph_;
    std::vector<long long> costs_; ///< For each arc.
};

} // namespace

std::vector<Chain> chainStints(std::span<const Stint> stints, const Roads& roads) {
    return stints.empty() ? std::vector<Chain>() : BusFlow(stints, roads).chains();
}

} // namespace homeward::blocks
