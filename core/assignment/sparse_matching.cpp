#include "assignment/sparse_matching.h"

#include <queue>

#include <limits>
#include <tuple>

namespace homeward::assignment {
namespace {

using Cell = SparseMatrix::Cell;

/// The paper's S and T for all the rows that are left over, as a flag for each line.
struct Crowded {
    std::vector<bool> rows;
    std::vector<bool> columns;
};

/// A search that fails has found a Hall set, through which no later path can lead.
Crowded findCrowded(const SparseMatrix& matrix, const Watch& watch) {
    Crowded crowded{std::vector<bool>(matrix.rows()), std::vector<bool>(matrix.columns())};
    Matching matching(matrix.rows(), matrix.columns());
    std::vector<int> reachedFrom(matrix.columns());
    std::vector<int> seenBy(matrix.columns(), unmatched);
    std::vector<int> rows;
    const auto augment = [&](int root) {
        rows.assign(1, root);
        for (std::size_t next = 0; next < rows.size(); ++next) {
            for (const Cell& cell : matrix.row(rows[next])) {
                if (crowded.columns[cell.column] || std::exchange(seenBy[cell.column], root) == root) {
                    continue;
                }
                reachedFrom[cell.column] = rows[next];
                if (matching.rowOf(cell.column) == unmatched) {
                    matching.flipPath(cell.column, reachedFrom);
                    return true;
                }
                rows.push_back(matching.rowOf(cell.column));
            }
        }
        return false;
    };
    for (int root = 0; root < matrix.rows(); ++root) {
        watch.check();
        if (augment(root)) {
            continue;
        }
        for (const int row : rows) {
            crowded.rows[row] = true;
            if (row != root) {
                crowded.columns[matching.columnOf(row)] = true;
            }
        }
    }
    return crowded;
}

/// The Hungarian method, by Dijkstra's search on slacks. A free column keeps a price of zero.
class ShortestPaths {
public:
    /// `costWeight` must outweigh the penalties of any matching. The `closed` columns are not used.
    ShortestPaths(const SparseMatrix& matrix, Total costWeight, std::vector<bool> closed)
        : matrix_(matrix), costWeight_(costWeight), isDone_(std::move(closed)),
          matching_(matrix.rows(), matrix.columns()), rowPrices_(matrix.rows()),
          columnPrices_(matrix.columns()), distances_(matrix.columns(), unreached),
          reachedFrom_(matrix.columns()) {}

    /// A matching that has this row too must exist.
    void augment(int root) {
        scan(root, 0);
        int column = settleNearest();
        for (; matching_.rowOf(column) != unmatched; column = settleNearest()) {
            scan(matching_.rowOf(column), distances_[column]);
        }
        const Total length = distances_[column];
        rowPrices_[root] += length;
        for (const int reached : reached_) {
            if (isDone_[reached] && reached != column) {
                rowPrices_[matching_.rowOf(reached)] += length - distances_[reached];
                columnPrices_[reached] -= length - distances_[reached];
            }
            isDone_[reached] = false;
            distances_[reached] = unreached;
        }
        reached_.clear();
        nearest_ = {};
        matching_.flipPath(column, reachedFrom_);
    }

    const Matching& matching() const { return matching_; }

private:
    static constexpr Total unreached = std::numeric_limits<Total>::max();

    /// Of equally near columns a free one comes first, and then the one that was reached first.
    using Entry = std::tuple<Total, bool, int, int>;

    void scan(int row, Total level) {
        for (const Cell& cell : matrix_.row(row)) {
            const int column = cell.column;
            const Total distance =
                level + cell.cost * costWeight_ + cell.penalty - rowPrices_[row] - columnPrices_[column];
            if (distance < distances_[column] && !isDone_[column]) {
                if (std::exchange(distances_[column], distance) == unreached) {
                    reached_.push_back(column);
                }
                reachedFrom_[column] = row;
                nearest_.emplace(distance, matching_.rowOf(column) != unmatched, reached_.size(), column);
            }
        }
    }

    int settleNearest() {
        while (isDone_[std::get<3>(nearest_.top())]) {
            nearest_.pop();
        }
        const int column = std::get<3>(nearest_.top());
        isDone_[column] = true;
        return column;
    }

    const SparseMatrix& matrix_;
    Total costWeight_;
    std::vector<bool> isDone_;
    Matching matching_;
    std::vector<Total> rowPrices_;
    std::vector<Total> columnPrices_;
    std::vector<Total> distances_;
    std::vector<int> reachedFrom_;
    std::vector<int> reached_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> nearest_;
};

/// The cells of some rows, with rows and columns exchanged.
SparseMatrix transposed(const SparseMatrix& matrix, const std::vector<bool>& rows) {
    std::vector<std::vector<Cell>> columns(matrix.columns());
    for (int row = 0; row < matrix.rows(); ++row) {
        for (const Cell& cell : rows[row] ? matrix.row(row) : std::span<const Cell>()) {
            columns[cell.column].push_back({row, cell.cost, cell.penalty});
        }
    }
    SparseMatrix result(matrix.rows());
    for (std::vector<Cell>& cells : columns) {
        result.addRow(std::exchange(cells, {}));
    }
    return result;
}

Total mostPenalties(const SparseMatrix& matrix) {
    Total sum = 0;
    for (int row = 0; row < matrix.rows(); ++row) {
        sum += matrix.row(row).empty() ? 0 : std::ranges::max(matrix.row(row), {}, &Cell::penalty).penalty;
    }
    return sum;
}

} // namespace

Matching matchMostAtLeastSum(const SparseMatrix& matrix, const Watch& watch) {
    const Crowded crowded = findCrowded(matrix, watch);
    const Total costWeight = mostPenalties(matrix) + 1;

    ShortestPaths fromRows(matrix, costWeight, crowded.columns);
    for (int row = 0; row < matrix.rows(); ++row) {
        watch.check();
        if (!crowded.rows[row]) {
            fromRows.augment(row);
        }
    }

    const SparseMatrix turned = transposed(matrix, crowded.rows);
    ShortestPaths fromColumns(turned, costWeight, std::vector<bool>(turned.columns()));
    for (int column = 0; column < matrix.columns(); ++column) {
        watch.check();
        if (crowded.columns[column]) {
            fromColumns.augment(column);
        }
    }

    Matching matching = fromRows.matching();
    for (int column = 0; column < matrix.columns(); ++column) {
        if (crowded.columns[column]) {
            matching.match(fromColumns.matching().columnOf(column), column);
        }
    }
    return matching;
}

} // namespace homeward::assignment
