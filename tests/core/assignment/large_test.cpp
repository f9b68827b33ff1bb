// Matrices too large for brute force, on which the fast paths first come into play.

#include "assignment/bottleneck.h"
#include "assignment/price_scaling.h"
#include "support/lines.h"
#include "support/matrices.h"

#include <gtest/gtest.h>

namespace homeward::assignment {
namespace {

/// Bellman and Ford's test: a full matching has the least sum exactly if no cycle of exchanges lowers it.
bool hasLeastSum(const CostMatrix& costs, const Matching& matching, Cost cap) {
    std::vector<Total> gains(costs.columns());
    for (int pass = 0; pass <= costs.rows(); ++pass) {
        bool fell = false;
        for (int row = 0; row < costs.rows(); ++row) {
            const Total before = gains[matching.columnOf(row)] - costs(row, matching.columnOf(row));
            for (int column = 0; column < costs.columns(); ++column) {
                if (costs(row, column) <= cap && before + costs(row, column) < gains[column]) {
                    gains[column] = before + costs(row, column);
                    fell = true;
                }
            }
        }
        if (!fell) {
            return true;
        }
    }
    return false;
}

TEST(LargeMatrices, OfEveryKindAndScaleAreSolvedExactly) {
    test::Dice dice(5);
    int scaled = 0;
    for (unsigned seed = 0; seed < 30; ++seed) {
        CostMatrix costs =
            test::matrixOf(static_cast<test::MatrixKind>(seed % 5), dice.between(260, 330), seed);
        const int divisor = dice.pick(std::array{1, 60, 20'000});
        const int factor = dice.pick(std::array{1, 1, 250, 2000});
        const int offset = dice.pick(std::array{0, -500});
        for (int cell = 0; cell < std::ssize(costs.cells()); ++cell) {
            Cost& cost = costs(cell / costs.rows(), cell % costs.rows());
            cost = dice.oneIn(12) ? forbidden : std::min(cost, 1'000'000) / divisor * factor + offset;
        }
        scaled += estimateByScaling(costs, largestCost, {}) ? 1 : 0;

        const Assignment byLargest = solve(costs).assignment.value();
        EXPECT_TRUE(test::isBottleneck(costs, byLargest.largest)) << seed;
        EXPECT_TRUE(hasLeastSum(costs, byLargest.matching, byLargest.largest)) << seed;
        EXPECT_TRUE(
            hasLeastSum(costs, solve(costs, {Objective::Sum}).assignment.value().matching, largestCost))
            << seed;
    }
    EXPECT_GT(scaled, 15);
    EXPECT_LT(scaled, 30) << "some must be too large for it";
}

TEST(LargeMatrices, ThatAreDenseButHoldNoMatchingHaveNoSolution) {
    CostMatrix costs = test::matrixOf(test::MatrixKind::Uniform, 300, 1);
    for (int cell = 0; cell < 20 * 290; ++cell) {
        costs(cell / 290, cell % 290) = forbidden;
    }
    EXPECT_FALSE(solve(costs).assignment);
    EXPECT_FALSE(solve(costs, {Objective::Sum}).assignment);
}

} // namespace
} // namespace homeward::assignment
