#include "assignment/probe_graph.h"

#include <algorithm>

namespace homeward::assignment {

ProbeGraph::ProbeGraph(const CostMatrix& costs)
    : BitGraph(costs.rows(), costs.columns()), costs_(costs),
      pivots_(costs.rows(), wordsFor(costs.columns())), builtAt_(costs.rows(), smallestCost) {
    std::vector<Cost> columnMinima(costs.columns(), forbidden);
    kernels::findMinima(costs, pivots_, columnMinima);
    for (int row = 0; row < costs.rows(); ++row) {
        Cost least = forbidden;
        for (const Cost pivot : pivots_.row(row)) {
            least = std::min(least, pivot);
        }
        smallestCell_ = std::min(smallestCell_, least);
        betaMin_ = std::max(betaMin_, least);
    }
    if (costs.isSquare() && !columnMinima.empty()) {
        betaMin_ = std::max(betaMin_, std::ranges::max(columnMinima));
    }
}

void ProbeGraph::setThreshold(Cost threshold, Cost lower) {
    threshold_ = threshold;
    lower_ = lower;
    markStale();
}

void ProbeGraph::build(int row, std::span<Word> bits) {
    kernels::remark(costs_.row(row), {lower_, std::exchange(builtAt_[row], threshold_), threshold_},
                    std::span(&pivots_(row, 0), bits.size()), bits);
}

Cost ProbeGraph::relievingThreshold(const Shortfall& set, Cost upper) const {
    // It is seldom far, and a near horizon leaves most blocks unread.
    const Total near = threshold_ + (Total{threshold_} - smallestCell_) * 2 / 3 + 1;
    if (near < upper) {
        if (const Cost found = relievingThresholdUnder(set, static_cast<Cost>(near)); found < near) {
            return found;
        }
    }
    return relievingThresholdUnder(set, upper);
}

Cost ProbeGraph::relievingThresholdUnder(const Shortfall& set, Cost horizon) const {
    std::vector<Cost> minima(columns(), forbidden);
    for (const int row : set.rows) {
        kernels::lowerMinima(costs_.row(row), set.otherColumns, pivots_.row(row), horizon, minima);
    }
    std::vector<Cost> leaving;
    for (int word = 0; word < std::ssize(set.otherColumns); ++word) {
        forEachBit(word, set.otherColumns[word], [&](int column) {
            if (minima[column] < horizon) {
                leaving.push_back(minima[column]);
            }
        });
    }
    if (std::ssize(leaving) < set.freeRows) {
        return horizon;
    }
    const auto last = leaving.begin() + set.freeRows - 1;
    std::ranges::nth_element(leaving, last);
    return *last;
}

} // namespace homeward::assignment
