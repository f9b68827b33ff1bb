#pragma once

#include "assignment/kernels.h"
#include "assignment/path_phases.h"

namespace homeward::assignment {

/// The paper's 0/1 matrix, carried from probe to probe. It reads the whole matrix once. After that it reads
/// only the blocks that hold a cell between the lower bound and the threshold.
class ProbeGraph : public BitGraph {
public:
    /// `costs` must outlive the graph, and needs rows <= columns.
    explicit ProbeGraph(const CostMatrix& costs);

    /// The largest minimum of a line that must be matched. `forbidden` if such a line has no allowed cell.
    Cost betaMin() const { return betaMin_; }

    /// `lower` may never fall, nor pass the threshold.
    void setThreshold(Cost threshold, Cost lower);

    /// The least threshold that gives the set as many neighbours as rows, or `upper` if that is less.
    Cost relievingThreshold(const Shortfall& set, Cost upper) const;

private:
    void build(int row, std::span<Word> bits) override;
    Cost relievingThresholdUnder(const Shortfall& set, Cost horizon) const;

    const CostMatrix& costs_;
    CostMatrix pivots_; ///< One for each block, as kernels::remark() keeps them.
    std::vector<Cost> builtAt_;
    Cost smallestCell_ = forbidden;
    Cost betaMin_ = smallestCost;
    Cost threshold_ = smallestCost;
    Cost lower_ = smallestCost;
};

} // namespace homeward::assignment
