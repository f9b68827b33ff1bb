#pragma once

#include "assignment/matching.h"
#include "assignment/watch.h"

namespace homeward::assignment {

/// The allowed cells of a matrix that is too large to be written out, row after row.
class SparseMatrix {
public:
    struct Cell {
        int column = 0;
        Cost cost = 0;   ///< Not negative.
        int penalty = 0; ///< Only breaks ties. Not negative, and small.
    };

    explicit SparseMatrix(int columns) : columns_(columns) {}

    void addRow(std::span<const Cell> cells) { rows_.emplace_back(cells.begin(), cells.end()); }

    int rows() const { return static_cast<int>(rows_.size()); }
    int columns() const { return columns_; }
    std::span<const Cell> row(int index) const { return rows_[index]; }

private:
    int columns_;
    std::vector<std::vector<Cell>> rows_;
};

/// A largest matching; among those, one of the least sum of costs; and among those, of the least penalties.
///
/// Augmenting paths first find the Hall set S of all the rows that a largest matching may leave over, with
/// its neighbours T. Every largest matching gives each column of T a row of S, and each other row a column
/// outside T. So two runs of the Hungarian method remain, in which every search succeeds and ends at the
/// nearest free line. Where cells join only lines that are near in the order, the work grows about as the
/// cells do.
Matching matchMostAtLeastSum(const SparseMatrix& matrix, const Watch& watch = {});

} // namespace homeward::assignment
