#include "assignment/bottleneck.h"
#include "assignment/frontier.h"
#include "assignment/hall_set.h"
#include "assignment/solve.h"
#include "support/lines.h"

#include <gmock/gmock.h>

#include <numeric>
#include <set>

namespace homeward::assignment {
namespace {

using test::Dice;
using testing::ElementsAre;
using Score = std::pair<Total, Total>;

constexpr Cost inf = forbidden;

std::vector<int> columnsOf(const Matching& matching) {
    std::vector<int> columns(matching.rows());
    for (int row = 0; row < matching.rows(); ++row) {
        columns[row] = matching.columnOf(row);
    }
    return columns;
}

CostMatrix randomMatrix(Dice& dice, int rows, int columns) {
    const int spread = dice.pick(std::array{2, 5, 30, 1000});
    const int gaps = dice.pick(std::array{2, 4, 1000});
    CostMatrix costs(rows, columns);
    for (int cell = 0; cell < rows * columns; ++cell) {
        costs(cell / columns, cell % columns) = dice.oneIn(gaps) ? inf : dice.between(-spread / 2, spread);
    }
    return costs;
}

/// The (largest, sum) of a choice of columns, or nothing if it is not a matching of the whole shorter side.
std::optional<Score> scoreOf(const CostMatrix& costs, const std::vector<int>& columns) {
    Score score{smallestCost, 0};
    std::set<int> used;
    for (int row = 0; row < costs.rows(); ++row) {
        if (const int column = columns[row]; column >= 0 && column < costs.columns()) {
            if (costs(row, column) == inf || !used.insert(column).second) {
                return std::nullopt;
            }
            score = {std::max<Total>(score.first, costs(row, column)), score.second + costs(row, column)};
        }
    }
    return std::ssize(used) == std::min(costs.rows(), costs.columns()) ? std::optional(score) : std::nullopt;
}

std::multimap<Score, std::vector<int>> allMatchings(const CostMatrix& costs) {
    std::multimap<Score, std::vector<int>> all;
    std::vector<int> columns(std::max(costs.rows(), costs.columns()));
    std::iota(columns.begin(), columns.end(), 0);
    do {
        if (const auto score = scoreOf(costs, columns)) {
            all.emplace(*score, columns);
        }
    } while (std::ranges::next_permutation(columns).found);
    return all;
}

std::optional<Score> bestOf(const std::multimap<Score, std::vector<int>>& all, Objective objective) {
    const auto rank = [&](const auto& entry) {
        return objective == Objective::Largest ? entry.first : Score(entry.first.second, entry.first.first);
    };
    return all.empty() ? std::nullopt : std::optional(std::ranges::min_element(all, {}, rank)->first);
}

/// From the matrix alone.
void expectHallSet(const CostMatrix& costs, const HallSet& set, Cost threshold) {
    std::set<int> neighbours;
    for (const int row : set.members) {
        for (int column = 0; column < costs.columns(); ++column) {
            if (costs(row, column) <= threshold) {
                neighbours.insert(column);
            }
        }
    }
    EXPECT_EQ(std::set(set.members.begin(), set.members.end()).size(), neighbours.size() + 1);
    EXPECT_EQ(set.neighbours, std::vector(neighbours.begin(), neighbours.end()));
}

TEST(Assignment, FollowsThePapersExample) {
    const CostMatrix costs{
        {7, 8, 8, 5, 6}, {1, 2, 4, 5, 3}, {inf, 8, 8, 5, 8}, {8, 6, 6, 5, inf}, {6, 8, 7, 5, inf}};
    const auto [found, trace] = solve(costs, {Objective::Largest, Search::Paper});

    EXPECT_EQ(found->largest, 6);
    EXPECT_EQ(found->total, 25);
    // The paper counts from 1: 5, 2, 4, 3, 1.
    EXPECT_THAT(columnsOf(found->matching), ElementsAre(4, 1, 3, 2, 0));
    EXPECT_EQ(trace.betaMin, 5);
    const auto bounds = [](const Probe& probe) {
        return std::tuple(probe.lower, probe.upper, probe.threshold, probe.matched);
    };
    ASSERT_EQ(trace.probes.size(), 2U);
    EXPECT_EQ(bounds(trace.probes[0]), std::tuple(4, 8, 6, true));
    EXPECT_EQ(bounds(trace.probes[1]), std::tuple(4, 6, 5, false));
    EXPECT_THAT(trace.probes[1].hallSet.members, ElementsAre(0, 2));
    EXPECT_THAT(trace.probes[1].hallSet.neighbours, ElementsAre(3));
}

TEST(Assignment, ProbesTheSmallerOfATieAndLastTheLargestCell) {
    // The bounds are 0 and 9, and 4 and 5 lie equally near their middle.
    const SearchTrace trace = paperSearch({{1, 9, 9}, {1, 9, 9}, {4, 1, 1}});
    EXPECT_EQ(trace.probes.back().threshold, 9);
    EXPECT_EQ(trace.bottleneck, 9);
    EXPECT_EQ(paperSearch({{1, 4}, {5, 1}, {9, 9}}).probes.front().threshold, 4);
}

TEST(Assignment, BothObjectivesAndSearchesEqualBruteForce) {
    int solvable = 0;
    for (unsigned seed = 0; seed < 6000; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const int rows = dice.between(1, 6);
        const CostMatrix costs = randomMatrix(dice, rows, dice.oneIn(2) ? rows : dice.between(1, 6));
        const auto all = allMatchings(costs);
        solvable += all.empty() ? 0 : 1;
        for (const Objective objective : {Objective::Largest, Objective::Sum}) {
            const auto fast = solve(costs, {objective}).assignment;
            const auto paper = solve(costs, {objective, Search::Paper}).assignment;
            ASSERT_EQ(fast.has_value(), !all.empty());
            ASSERT_EQ(paper.has_value(), !all.empty());
            if (fast) {
                ASSERT_EQ(scoreOf(costs, columnsOf(fast->matching)), bestOf(all, objective));
                ASSERT_EQ(Score(fast->largest, fast->total), bestOf(all, objective));
                ASSERT_EQ(fast->matching, paper->matching);
            }
        }
    }
    EXPECT_THAT(solvable, testing::AllOf(testing::Gt(4000), testing::Lt(5900)));
}

TEST(Assignment, EveryProbeAndHallSetChecksOutAcrossWordBoundaries) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const int size = dice.pick(std::array{3, 8, 63, 64, 65, 130});
        const CostMatrix costs = randomMatrix(dice, size, size);
        const SearchTrace trace = paperSearch(costs);
        ASSERT_EQ(findBottleneck(costs), trace.bottleneck);
        for (const Probe& probe : trace.probes) {
            if (probe.matched) {
                EXPECT_LE(scoreOf(costs, columnsOf(probe.matching)).value().first, probe.threshold);
            } else {
                expectHallSet(costs, probe.hallSet, probe.threshold);
            }
        }
        const Cost under = trace.bottleneck.value_or(inf) - 1;
        const HallSets sets = smallHallSets(costs, under);
        expectHallSet(costs, sets.ofRows.value(), under);
        expectHallSet(costs.transposed(), sets.ofColumns.value(), under);
    }
}

TEST(Assignment, KeepsTheMostPreferredCellsAndFindsTheFrontier) {
    for (unsigned seed = 0; seed < 2000; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const CostMatrix costs = randomMatrix(dice, 5, 5);
        const auto all = allMatchings(costs);
        std::vector<Score> unbeaten;
        for (const auto& [score, columns] : all) {
            if (unbeaten.empty() || score.second < unbeaten.back().second) {
                unbeaten.push_back(score);
            }
        }
        std::vector<Score> found;
        std::ranges::transform(frontier(costs), std::back_inserter(found),
                               [](Point point) { return Score(point.largest, point.total); });
        ASSERT_EQ(found, unbeaten);
        if (all.empty()) {
            continue;
        }

        Options options{dice.oneIn(2) ? Objective::Largest : Objective::Sum, Search::Fast,
                        std::vector<int>(5)};
        std::ranges::generate(options.preferred, [&] { return dice.between(unmatched, 4); });
        const auto kept = [&](const std::vector<int>& columns) {
            return std::inner_product(columns.begin(), columns.end(), options.preferred.begin(), 0,
                                      std::plus(), std::equal_to());
        };
        int most = 0;
        for (auto [tie, end] = all.equal_range(*bestOf(all, options.objective)); tie != end; ++tie) {
            most = std::max(most, kept(tie->second));
        }
        const std::vector<int> columns = columnsOf(solve(costs, options).assignment->matching);
        ASSERT_EQ(scoreOf(costs, columns), bestOf(all, options.objective));
        ASSERT_EQ(kept(columns), most);
    }
}

TEST(Assignment, SumsTheExtremeCellsWithoutOverflow) {
    const CostMatrix costs{
        {largestCost, inf, smallestCost}, {largestCost, largestCost, inf}, {inf, largestCost, largestCost}};
    for (const Search search : {Search::Fast, Search::Paper}) {
        EXPECT_EQ(solve(costs, {Objective::Largest, search}).assignment->total, Total{largestCost});
        EXPECT_EQ(solve(CostMatrix(3, 3, largestCost), {Objective::Sum, search}).assignment->total,
                  3 * Total{largestCost});
    }
}

TEST(Assignment, FlipsAPathAsLongAsTheMatrix) {
    // Each row first takes its own column, and the last can only have the first's.
    constexpr int size = 3000;
    CostMatrix costs(size, size);
    for (int row = 0; row + 1 < size; ++row) {
        costs(row, row) = costs(row, row + 1) = 1;
    }
    costs(size - 1, 0) = 1;
    EXPECT_EQ(solve(costs).assignment->matching.columnOf(0), 1);
}

TEST(Assignment, StopsWhenCancelledAndRefusesAnEmptyMatrix) {
    Watch watch;
    watch.cancel();
    EXPECT_THROW(solve({{1}}, {}, watch), Cancelled);
    EXPECT_THROW(solve(CostMatrix()), std::invalid_argument);
}

} // namespace
} // namespace homeward::assignment
