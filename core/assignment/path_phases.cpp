#include "assignment/path_phases.h"

#include <algorithm>

namespace homeward::assignment {
namespace {

class Phases {
public:
    Phases(BitGraph& graph, Matching& matching)
        : graph_(graph), matching_(matching), free_(wordsFor(graph.columns())), reachedFrom_(graph.columns()),
          mayEnd_(graph.rows(), 1) {
        for (int column = 0; column < graph.columns(); ++column) {
            free_[column / wordBits] |= matching.rowOf(column) == unmatched ? bitOf(column) : 0;
        }
    }

    Shortfall run(const Watch& watch) {
        std::vector<int> roots;
        for (int row = 0; row < graph_.rows(); ++row) {
            if (matching_.columnOf(row) == unmatched && !endPathAt(row)) {
                roots.push_back(row);
            }
        }
        // Turning round each time keeps the phases from taking the same wrong way.
        for (bool grew = true; grew && !roots.empty(); fromTheRight_ = !fromTheRight_) {
            watch.check();
            reached_.clear();
            unseen_ = allBits(graph_.columns());
            grew = std::erase_if(roots, [&](int root) { return augment(root); }) > 0;
        }
        return {static_cast<int>(roots.size()), std::move(reached_), std::move(unseen_)};
    }

private:
    /// Takes a neighbour of the row out of `wanted`, if it has one there.
    int takeNeighbour(int row, std::vector<Word>& wanted) {
        const auto bits = graph_.row(row);
        const int width = static_cast<int>(bits.size());
        const int step = fromTheRight_ ? -1 : 1;
        for (int word = fromTheRight_ ? width - 1 : 0, end = fromTheRight_ ? -1 : width; word != end;
             word += step) {
            if (const Word both = bits[word] & wanted[word]; both != 0) {
                const int column = word * wordBits + (fromTheRight_ ? wordBits - 1 - std::countl_zero(both)
                                                                    : std::countr_zero(both));
                wanted[word] &= ~bitOf(column);
                reachedFrom_[column] = row;
                return column;
            }
        }
        return unmatched;
    }

    /// Flips the path that leads to the row, if a free column is next to it. No column becomes free again, so
    /// a row that has none is not asked twice.
    bool endPathAt(int row) {
        const int column = mayEnd_[row] != 0 ? takeNeighbour(row, free_) : unmatched;
        if (column == unmatched) {
            mayEnd_[row] = 0;
            return false;
        }
        matching_.flipPath(column, reachedFrom_);
        return true;
    }

    bool augment(int root) {
        reached_.push_back(root);
        for (int row = root;;) {
            if (const int column = takeNeighbour(row, unseen_); column != unmatched) {
                row = matching_.rowOf(column);
                reached_.push_back(row);
                if (endPathAt(row)) {
                    return true;
                }
            } else if (row == root) {
                return false;
            } else {
                row = reachedFrom_[matching_.columnOf(row)];
            }
        }
    }

    BitGraph& graph_;
    Matching& matching_;
    bool fromTheRight_ = false;
    std::vector<Word> free_;
    std::vector<Word> unseen_;
    std::vector<int> reachedFrom_;
    std::vector<std::uint8_t> mayEnd_;
    std::vector<int> reached_;
};

} // namespace

Shortfall growMatching(BitGraph& graph, Matching& matching, const Watch& watch) {
    return Phases(graph, matching).run(watch);
}

} // namespace homeward::assignment
