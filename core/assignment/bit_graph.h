#pragma once

#include "assignment/bits.h"

#include <span>
#include <vector>

namespace homeward::assignment {

/// The cells that a matching may use, as a row of bits for each row. A row is built only when a search
/// reaches it, since many searches see few rows.
class BitGraph {
public:
    BitGraph(const BitGraph&) = delete;
    BitGraph& operator=(const BitGraph&) = delete;
    virtual ~BitGraph() = default;

    int rows() const { return static_cast<int>(built_.size()); }
    int columns() const { return columns_; }

    std::span<const Word> row(int index) {
        if (built_[index] == 0) {
            build(index, words(index));
            built_[index] = 1;
        }
        return words(index);
    }

    /// Every row will be built again when it is next reached.
    void markStale() { built_.assign(built_.size(), 0); }

protected:
    BitGraph(int rows, int columns)
        : columns_(columns), width_(wordsFor(columns)), bits_(rows * width_), built_(rows) {}

    std::span<Word> words(int row) { return std::span(bits_).subspan(row * width_, width_); }

private:
    /// `bits` holds the row as it was last built, and at first no cell.
    virtual void build(int row, std::span<Word> bits) = 0;

    int columns_;
    std::size_t width_;
    std::vector<Word> bits_;
    std::vector<std::uint8_t> built_;
};

} // namespace homeward::assignment
