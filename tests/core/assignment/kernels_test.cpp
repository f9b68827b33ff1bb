#include "assignment/kernels.h"
#include "assignment/solve.h"
#include "support/lines.h"
#include "support/matrices.h"

#include <gtest/gtest.h>
#include <hwy/targets.h>

namespace homeward::assignment {
namespace {

/// Runs once for each instruction set that the machine has, Highway's scalar one included.
class Kernels : public testing::TestWithParam<std::int64_t> {
protected:
    void SetUp() override { hwy::SetSupportedTargetsForTest(GetParam()); }
    void TearDown() override { hwy::SetSupportedTargetsForTest(0); }

    /// Widths on both sides of a vector, of a block and of 64 blocks.
    static constexpr std::array widths{1, 7, 63, 64, 65, 200, 4096, 4200};

    Cost anyCost() {
        return dice.oneIn(20) ? dice.pick(std::array{smallestCost, largestCost}) : dice.between(-40, 40);
    }

    CostMatrix anyMatrix(int rows, int columns, bool withExtremes) {
        CostMatrix costs(rows, columns);
        for (int cell = 0; cell < rows * columns; ++cell) {
            costs(cell / columns, cell % columns) = dice.oneIn(8)  ? forbidden
                                                    : withExtremes ? anyCost()
                                                                   : dice.between(-40, 40);
        }
        return costs;
    }

    template <typename Holds>
    static std::vector<Word> bitsWhere(int width, Holds holds) {
        std::vector<Word> bits(wordsFor(width));
        for (int column = 0; column < width; ++column) {
            bits[column / wordBits] |= holds(column) ? bitOf(column) : 0;
        }
        return bits;
    }

    test::Dice dice{11};
};

TEST_P(Kernels, MinimaAndMarksEqualPlainLoops) {
    for (const int width : widths) {
        const CostMatrix costs = anyMatrix(3, width, true);
        CostMatrix blocks(3, wordsFor(width));
        CostMatrix plainBlocks = blocks;
        std::vector<Cost> columns(width, forbidden);
        std::vector<Cost> plainColumns = columns;
        kernels::findMinima(costs, blocks, columns);
        for (int cell = 0; cell < 3 * width; ++cell) {
            Cost& ofBlock = plainBlocks(cell / width, cell % width / wordBits);
            ofBlock = std::min(ofBlock, costs.cells()[cell]);
            plainColumns[cell % width] = std::min(plainColumns[cell % width], costs.cells()[cell]);
        }
        EXPECT_TRUE(blocks == plainBlocks) << width;
        EXPECT_EQ(columns, plainColumns);

        std::vector<Word> fresh(wordsFor(width));
        std::vector<Word> carried = fresh;
        const std::span pivots(&blocks(0, 0), fresh.size());
        kernels::Thresholds thresholds{smallestCost, smallestCost, smallestCost};
        for (int floor = -45; floor < 45; floor += dice.between(0, 4)) {
            thresholds = {floor, thresholds.now, std::max(floor, anyCost())};
            kernels::markAtOrUnder(costs.row(0), thresholds.now, fresh);
            kernels::remark(costs.row(0), thresholds, pivots, carried);
            ASSERT_EQ(fresh,
                      bitsWhere(width, [&](int column) { return costs(0, column) <= thresholds.now; }));
            ASSERT_EQ(carried, fresh);
        }

        std::vector<Cost> minima(width, 5);
        kernels::lowerMinima(costs.row(1), allBits(width), blocks.row(1), 0, minima);
        for (int column = 0; column < width; ++column) {
            ASSERT_EQ(minima[column], blocks(1, column / wordBits) < 0 ? std::min(5, costs(1, column)) : 5);
        }
    }
}

TEST_P(Kernels, ReducedCellsEqualPlainLoops) {
    for (const int width : widths) {
        const CostMatrix costs = anyMatrix(1, width, false);
        std::vector<Cost> prices(width);
        std::ranges::generate(prices, [&] { return dice.between(-5, 5); });
        std::vector<Word> among(wordsFor(width));
        std::ranges::generate(among, [&] { return dice.between(0, 3); });
        const kernels::PricedRow row{costs.row(0), among, prices, 20, dice.between(0, 3)};
        std::vector<Cost> reduced(width, forbidden);
        for (int column = 0; column < width; ++column) {
            if (among[column / wordBits] != 0 && costs(0, column) <= row.cap) {
                reduced[column] = (costs(0, column) >> row.shift) - prices[column];
            }
        }
        EXPECT_EQ(kernels::leastReduced(row), std::ranges::min(reduced));

        std::vector<Word> tight(among.size(), 1);
        kernels::markTight(row, -2, tight);
        EXPECT_EQ(tight, bitsWhere(width, [&](int column) { return reduced[column] == -2; }));

        std::vector<Cost> distances(width, 9);
        kernels::lowerDistances(row, 7, distances);
        for (int column = 0; column < width; ++column) {
            ASSERT_EQ(distances[column], std::min(2, reduced[column]) + 7);
        }
    }
}

TEST_P(Kernels, SolveAsTheScalarPathDoes) {
    const CostMatrix costs = test::matrixOf(test::MatrixKind::PeakTimetable, 300, 1);
    for (const Objective objective : {Objective::Largest, Objective::Sum}) {
        hwy::SetSupportedTargetsForTest(GetParam());
        const Matching found = solve(costs, {objective}).assignment.value().matching;
        hwy::SetSupportedTargetsForTest(HWY_BASELINE_SCALAR);
        EXPECT_TRUE(found == solve(costs, {objective}).assignment.value().matching);
    }
}

INSTANTIATE_TEST_SUITE_P(Each, Kernels, testing::ValuesIn(hwy::SupportedAndGeneratedTargets()),
                         [](const auto& target) { return hwy::TargetName(target.param); });

} // namespace
} // namespace homeward::assignment
