#pragma once

#include "assignment/bit_graph.h"
#include "assignment/kernels.h"

#include <algorithm>

namespace homeward::assignment {

/// The paper's 0/1 matrix: the cells at or under a threshold.
class ThresholdGraph : public BitGraph {
public:
    /// `costs` must outlive the graph.
    ThresholdGraph(const CostMatrix& costs, Cost threshold)
        : BitGraph(costs.rows(), costs.columns()), costs_(costs),
          threshold_(std::min(threshold, largestCost)) {}

private:
    void build(int row, std::span<Word> bits) override {
        kernels::markAtOrUnder(costs_.row(row), threshold_, bits);
    }

    const CostMatrix& costs_;
    Cost threshold_;
};

} // namespace homeward::assignment
