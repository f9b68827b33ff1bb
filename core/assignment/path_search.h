#pragma once

#include "assignment/bit_graph.h"
#include "assignment/matching.h"
#include "assignment/watch.h"

#include <vector>

namespace homeward::assignment {

/// The paper's steps S1–S5: grows a matching along augmenting paths. Breadth first, so nothing recurses.
class PathSearch {
public:
    /// Both must outlive the search, and nothing else may change the matching meanwhile.
    PathSearch(BitGraph& graph, Matching& matching);

    /// Grows S and T from a free row. Reaching a free column flips the path and gives true.
    bool augment(int root);

    /// Matches every row, or stops at the first that cannot be matched.
    bool matchAllRows(const Watch& watch);

    /// The size of S after the last augment().
    int rowsReached() const { return static_cast<int>(rowsInS_.size()); }

    /// S and T of the last augment(), which must have failed.
    HallSet hallSet() const;

private:
    BitGraph& graph_;
    Matching& matching_;
    std::vector<Word> freeColumns_;
    std::vector<int> rowsInS_;
    std::vector<Word> columnsInT_;
    std::vector<int> reachedFrom_;
};

} // namespace homeward::assignment
