#include "assignment/path_search.h"

#include <algorithm>

namespace homeward::assignment {

PathSearch::PathSearch(BitGraph& graph, Matching& matching)
    : graph_(graph), matching_(matching), freeColumns_(wordsFor(graph.columns())),
      columnsInT_(freeColumns_.size()), reachedFrom_(graph.columns()) {
    for (int column = 0; column < graph.columns(); ++column) {
        if (matching.rowOf(column) == unmatched) {
            freeColumns_[column / wordBits] |= bitOf(column);
        }
    }
}

bool PathSearch::augment(int root) {
    rowsInS_.assign(1, root);
    std::ranges::fill(columnsInT_, 0);
    for (std::size_t next = 0; next < rowsInS_.size(); ++next) {
        const int row = rowsInS_[next];
        const auto neighbours = graph_.row(row);
        for (int word = 0; word < std::ssize(neighbours); ++word) {
            if (const Word ends = neighbours[word] & freeColumns_[word]; ends != 0) {
                const int column = word * wordBits + std::countr_zero(ends);
                freeColumns_[word] &= ~bitOf(column);
                reachedFrom_[column] = row;
                matching_.flipPath(column, reachedFrom_);
                return true;
            }
        }
        for (int word = 0; word < std::ssize(neighbours); ++word) {
            const Word fresh = neighbours[word] & ~columnsInT_[word];
            columnsInT_[word] |= fresh;
            forEachBit(word, fresh, [&](int column) {
                reachedFrom_[column] = row;
                rowsInS_.push_back(matching_.rowOf(column));
            });
        }
    }
    return false;
}

bool PathSearch::matchAllRows(const Watch& watch) {
    for (int row = 0; row < graph_.rows(); ++row) {
        watch.check();
        if (matching_.columnOf(row) == unmatched && !augment(row)) {
            return false;
        }
    }
    return true;
}

HallSet PathSearch::hallSet() const {
    HallSet result{rowsInS_, {}};
    std::ranges::sort(result.members);
    for (int word = 0; word < std::ssize(columnsInT_); ++word) {
        forEachBit(word, columnsInT_[word], [&](int column) { result.neighbours.push_back(column); });
    }
    return result;
}

} // namespace homeward::assignment
