#pragma once

#include "assignment/cost_matrix.h"

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace homeward::assignment {

using Word = std::uint64_t;
inline constexpr int wordBits = 64;

constexpr int wordsFor(int bits) {
    return (bits + wordBits - 1) / wordBits;
}

constexpr Word bitOf(int index) {
    return Word{1} << (index % wordBits);
}

/// Calls `visit` with the index of each bit of `bits`, which is word number `word` of its row.
template <typename Visit>
void forEachBit(int word, Word bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1) {
        visit(word * wordBits + std::countr_zero(bits));
    }
}

/// The paper's 0/1 matrix: which cells are at or under a threshold. A row is held as bits, and is built only
/// when a search reaches it, since a failing probe often sees few rows.
class ThresholdGraph {
public:
    /// `costs` must outlive the graph.
    ThresholdGraph(const CostMatrix& costs, Cost threshold);

    int rows() const { return static_cast<int>(built_.size()); }
    int columns() const { return columns_; }

    void setThreshold(Cost threshold);

    std::span<const Word> row(int index) {
        if (!built_[index]) {
            build(index);
        }
        return words(index);
    }

    /// The same graph seen from its columns. Its threshold cannot be changed.
    ThresholdGraph transposed();

private:
    ThresholdGraph(int rows, int columns);

    std::span<Word> words(int row) {
        const std::size_t width = wordsFor(columns_);
        return std::span(bits_).subspan(row * width, width);
    }
    void build(int row);

    const CostMatrix* costs_ = nullptr;
    Cost threshold_ = largestCost;
    int columns_;
    std::vector<Word> bits_;
    std::vector<bool> built_;
};

} // namespace homeward::assignment
