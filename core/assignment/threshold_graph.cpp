#include "assignment/threshold_graph.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace homeward::assignment {
namespace {

/// Compares into bytes first, because compilers turn that loop into vector instructions.
Word bitsAtOrUnder(std::span<const Cost> cells, Cost threshold) {
    static_assert(std::endian::native == std::endian::little);
    constexpr Word gatherLowBits = 0x0102040810204080;

    std::array<std::uint8_t, wordBits> flags{};
    for (std::size_t i = 0; i < cells.size(); ++i) {
        flags[i] = cells[i] <= threshold ? 1 : 0;
    }
    Word bits = 0;
    for (int first = 0; first < wordBits; first += 8) {
        Word eight = 0;
        std::memcpy(&eight, &flags[first], sizeof eight);
        bits |= (eight * gatherLowBits >> 56) << first;
    }
    return bits;
}

} // namespace

ThresholdGraph::ThresholdGraph(int rows, int columns)
    : columns_(columns), bits_(static_cast<std::size_t>(rows) * wordsFor(columns)), built_(rows, true) {}

ThresholdGraph::ThresholdGraph(const CostMatrix& costs, Cost threshold)
    : ThresholdGraph(costs.rows(), costs.columns()) {
    costs_ = &costs;
    setThreshold(threshold);
}

void ThresholdGraph::setThreshold(Cost threshold) {
    threshold_ = std::min(threshold, largestCost);
    built_.assign(built_.size(), false);
}

void ThresholdGraph::build(int row) {
    std::span<const Cost> rest = costs_->row(row);
    for (Word& word : words(row)) {
        const std::size_t count = std::min<std::size_t>(wordBits, rest.size());
        word = bitsAtOrUnder(rest.first(count), threshold_);
        rest = rest.subspan(count);
    }
    built_[row] = true;
}

ThresholdGraph ThresholdGraph::transposed() {
    ThresholdGraph result(columns(), rows());
    for (int i = 0; i < rows(); ++i) {
        const auto bits = row(i);
        for (int word = 0; word < std::ssize(bits); ++word) {
            forEachBit(word, bits[word], [&](int j) { result.words(j)[i / wordBits] |= bitOf(i); });
        }
    }
    return result;
}

} // namespace homeward::assignment
