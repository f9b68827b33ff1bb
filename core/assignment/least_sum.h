#pragma once

#include "assignment/matching.h"
#include "assignment/watch.h"

#include <span>
#include <vector>

namespace homeward::assignment {

/// The matching of every row with the least sum, among the cells at or under a cap: the Hungarian method, by
/// shortest augmenting paths. Needs rows <= columns.
///
/// It is a value: the matching and the prices that prove it least. To ask "what if" of a square matrix, copy
/// it, say what changed, and complete() it again, which costs a path or two instead of a solve.
///
/// Invariants, where a cell's slack is its cost less the prices of its row and column:
///   feasible  no allowed cell has a negative slack;
///   tight     every matched cell has none.
class LeastSum {
public:
    /// The invariants hold, but rows may still be free.
    LeastSum(const CostMatrix& costs, Cost cap, const Watch& watch = {});

    /// Matches the rows that are free. False if the allowed cells hold no such matching.
    bool complete(const CostMatrix& costs, const Watch& watch = {});

    /// Like complete(), but goes on past the rows that cannot be matched.
    void matchMost(const CostMatrix& costs, const Watch& watch = {});

    /// Square matrices only. A higher cap would admit cells that the prices know nothing of.
    void lowerCap(const CostMatrix& costs, Cost cap);

    /// Square matrices only. Every changed cell must lie in one of the given rows or columns.
    void reprice(const CostMatrix& costs, std::span<const int> rows, std::span<const int> columns);

    const Matching& matching() const { return matching_; }

    /// Once complete, the matchings of least sum are those that use only such cells and cover every needed
    /// column.
    bool isTight(Cost cost, int row, int column) const {
        return cost <= cap_ && cost == rowPrices_[row] + columnPrices_[column];
    }

    /// In a matrix with spare columns: whether every matching of least sum covers this one.
    bool isNeeded(int column) const { return columnPrices_[column] < 0; }

private:
    class ShortestPaths;

    bool matchRows(const CostMatrix& costs, bool stopAtFailure, const Watch& watch);
    void releaseSlack(const CostMatrix& costs);
    void priceRow(const CostMatrix& costs, int row);
    void priceColumn(const CostMatrix& costs, int column);

    Cost cap_;
    Matching matching_;
    std::vector<Total> rowPrices_;
    std::vector<Total> columnPrices_;
};

} // namespace homeward::assignment
