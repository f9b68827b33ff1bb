#include "assignment/sparse_matching.h"
#include "support/lines.h"

#include <gtest/gtest.h>

namespace homeward::assignment {
namespace {

/// Less is better: the pairs, negated, their costs and their penalties.
using SparseScore = std::array<int, 3>;

SparseScore with(SparseScore score, const SparseMatrix::Cell& cell) {
    return {score[0] - 1, score[1] + cell.cost, score[2] + cell.penalty};
}

SparseScore bestOfAll(const SparseMatrix& matrix) {
    std::map<unsigned, SparseScore> byColumns{{0, {}}};
    for (int row = 0; row < matrix.rows(); ++row) {
        for (const auto& [used, score] : std::map(byColumns)) {
            for (const SparseMatrix::Cell& cell : matrix.row(row)) {
                if ((used >> cell.column & 1U) == 0) {
                    SparseScore& best = byColumns[used | 1U << cell.column];
                    best = std::min(best, with(score, cell));
                }
            }
        }
    }
    return std::ranges::min_element(byColumns, {}, [](const auto& entry) { return entry.second; })->second;
}

TEST(SparseMatching, HasTheMostPairsThenTheLeastSumThenTheLeastPenalties) {
    for (unsigned seed = 0; seed < 2000; ++seed) {
        test::Dice dice(seed);
        SparseMatrix matrix(dice.between(0, 7));
        const int sparseness = dice.between(1, 4);
        for (int rows = dice.between(0, 7); rows > 0; --rows) {
            std::vector<SparseMatrix::Cell> cells;
            for (int column = 0; column < matrix.columns(); ++column) {
                if (dice.oneIn(sparseness)) {
                    cells.push_back({column, dice.between(0, 6), dice.between(0, 18)});
                }
            }
            matrix.addRow(cells);
        }
        const Matching matching = matchMostAtLeastSum(matrix);
        SparseScore score{};
        for (int row = 0; row < matrix.rows(); ++row) {
            if (const int column = matching.columnOf(row); column != unmatched) {
                const auto cell = std::ranges::find(matrix.row(row), column, &SparseMatrix::Cell::column);
                ASSERT_TRUE(cell != matrix.row(row).end() && matching.rowOf(column) == row) << seed;
                score = with(score, *cell);
            }
        }
        ASSERT_EQ(score, bestOfAll(matrix)) << seed;
    }
}

} // namespace
} // namespace homeward::assignment
