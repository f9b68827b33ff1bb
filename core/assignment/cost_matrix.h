#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <span>
#include <vector>

namespace homeward::assignment {

using Cost = std::int32_t;

/// Twice as wide as a cell, so no sum over a matrix that fits in memory can overflow.
using Total = std::int64_t;

/// The paper's ∞.
inline constexpr Cost forbidden = std::numeric_limits<Cost>::max();

/// As a threshold, it admits every cell that is not forbidden.
inline constexpr Cost largestCost = forbidden - 1;
inline constexpr Cost smallestCost = -largestCost;

namespace detail {

void* allocateCells(std::size_t bytes);
void freeCells(void* cells, std::size_t bytes) noexcept;

/// Aligns cells to cache lines and, where they are many, to large pages.
template <typename T>
struct CellAllocator {
    using value_type = T;

    CellAllocator() = default;
    template <typename U>
    CellAllocator(const CellAllocator<U>& /*other*/) {}

    T* allocate(std::size_t count) { return static_cast<T*>(allocateCells(count * sizeof(T))); }
    void deallocate(T* cells, std::size_t count) noexcept { freeCells(cells, count * sizeof(T)); }
    bool operator==(const CellAllocator&) const = default;
};

} // namespace detail

/// One contiguous block, row after row.
class CostMatrix {
public:
    CostMatrix() = default;
    CostMatrix(int rows, int columns, Cost fill = forbidden);

    /// Throws std::invalid_argument if the rows differ in length.
    CostMatrix(std::initializer_list<std::initializer_list<Cost>> rows);

    int rows() const { return rows_; }
    int columns() const { return columns_; }
    bool isSquare() const { return rows_ == columns_; }

    Cost operator()(int row, int column) const { return cells_[start(row) + column]; }
    Cost& operator()(int row, int column) { return cells_[start(row) + column]; }

    std::span<const Cost> row(int index) const { return std::span(cells_).subspan(start(index), columns_); }
    std::span<const Cost> cells() const { return cells_; }

    CostMatrix transposed() const;

    bool operator==(const CostMatrix&) const = default;

private:
    std::size_t start(int row) const { return static_cast<std::size_t>(row) * columns_; }

    int rows_ = 0;
    int columns_ = 0;
    std::vector<Cost, detail::CellAllocator<Cost>> cells_;
};

} // namespace homeward::assignment
