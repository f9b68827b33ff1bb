#pragma once

#include "assignment/bit_graph.h"
#include "assignment/matching.h"
#include "assignment/watch.h"

#include <vector>

namespace homeward::assignment {

/// What a largest matching leaves over. Unless `freeRows` is zero, `rows` is the paper's S for all free rows
/// at once, and outnumbers its neighbours T by that many.
struct Shortfall {
    int freeRows = 0;
    std::vector<int> rows;
    std::vector<Word> otherColumns; ///< Those outside T.
};

/// Grows `matching`, whose cells must be in the graph, to a largest one.
///
/// These are the augmenting paths of path_search.h, sought in the phases of Pothen and Fan: depth first, and
/// with T shared by all free rows, so that a phase sees each row once however many paths it finds.
Shortfall growMatching(BitGraph& graph, Matching& matching, const Watch& watch);

} // namespace homeward::assignment
