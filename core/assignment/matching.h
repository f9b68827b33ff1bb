#pragma once

#include "assignment/cost_matrix.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace homeward::assignment {

inline constexpr int unmatched = -1;

/// Lines of one side (the paper's S) that outnumber all their neighbours (its T). By Hall's theorem they
/// cannot all be matched. Both lists rise.
struct HallSet {
    std::vector<int> members;
    std::vector<int> neighbours;
};

/// Cells of which no two share a row or a column.
class Matching {
public:
    Matching() = default;
    Matching(int rows, int columns) : columnOf_(rows, unmatched), rowOf_(columns, unmatched) {}

    int rows() const { return static_cast<int>(columnOf_.size()); }
    int columns() const { return static_cast<int>(rowOf_.size()); }
    int columnOf(int row) const { return columnOf_[row]; }
    int rowOf(int column) const { return rowOf_[column]; }

    /// Both must be free.
    void match(int row, int column) {
        columnOf_[row] = column;
        rowOf_[column] = row;
    }

    void release(int row) {
        if (const int column = std::exchange(columnOf_[row], unmatched); column != unmatched) {
            rowOf_[column] = unmatched;
        }
    }

    /// Flips the augmenting path that ends in the free `column`. `reachedFrom` gives the row before each
    /// column.
    void flipPath(int column, const std::vector<int>& reachedFrom) {
        while (column != unmatched) {
            const int row = reachedFrom[column];
            rowOf_[column] = row;
            column = std::exchange(columnOf_[row], column);
        }
    }

    void releaseAbove(const CostMatrix& costs, Cost threshold) {
        for (int row = 0; row < rows(); ++row) {
            if (columnOf_[row] != unmatched && costs(row, columnOf_[row]) > threshold) {
                release(row);
            }
        }
    }

    Cost largest(const CostMatrix& costs) const {
        Cost result = smallestCost;
        for (int row = 0; row < rows(); ++row) {
            result = columnOf_[row] == unmatched ? result : std::max(result, costs(row, columnOf_[row]));
        }
        return result;
    }

    Total total(const CostMatrix& costs) const {
        Total result = 0;
        for (int row = 0; row < rows(); ++row) {
            result += columnOf_[row] == unmatched ? 0 : costs(row, columnOf_[row]);
        }
        return result;
    }

    Matching transposed() const {
        Matching result = *this;
        std::swap(result.columnOf_, result.rowOf_);
        return result;
    }

    bool operator==(const Matching&) const = default;

private:
    std::vector<int> columnOf_;
    std::vector<int> rowOf_;
};

} // namespace homeward::assignment
