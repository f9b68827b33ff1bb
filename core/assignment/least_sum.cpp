#include "assignment/least_sum.h"

#include "assignment/price_scaling.h"
#include "assignment/threshold_graph.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>

namespace homeward::assignment {
namespace {

constexpr Total unreached = std::numeric_limits<Total>::max();

/// Rows in an order that jumps about. In a timetable's own order each row takes what the next one wants, and
/// the paths grow as long as the day.
int scatteringStep(int rows) {
    constexpr double goldenRatio = 0.618;
    int step = std::max(1, static_cast<int>(rows * goldenRatio));
    while (std::gcd(step, rows) != 1) {
        ++step;
    }
    return step;
}

} // namespace

/// Dijkstra's search by slack, from a free row to the nearest free column.
class LeastSum::ShortestPaths {
public:
    ShortestPaths(LeastSum& state, const CostMatrix& costs)
        : state_(state), costs_(costs), graph_(costs, state.cap_), distance_(costs.columns(), unreached),
          reachedFrom_(costs.columns()), settledBits_(wordsFor(costs.columns())) {}

    bool augment(int root) {
        reset();
        int end = scan(root, 0);
        for (std::size_t next = 0; end == unmatched; ++next) {
            if (next == settled_.size()) {
                end = settleNearest();
                if (next == settled_.size()) {
                    break;
                }
            }
            if (end == unmatched) {
                end = scan(state_.matching_.rowOf(settled_[next]), distance_[settled_[next]]);
            }
        }
        if (end == unmatched) {
            return false;
        }
        movePrices(root, distance_[end]);
        state_.matching_.flipPath(end, reachedFrom_);
        return true;
    }

private:
    void reset() {
        for (const auto* columns : {&settled_, &frontier_}) {
            for (const int column : *columns) {
                distance_[column] = unreached;
            }
        }
        settled_.clear();
        frontier_.clear();
        std::ranges::fill(settledBits_, 0);
    }

    bool isSettled(int column) const { return (settledBits_[column / wordBits] & bitOf(column)) != 0; }

    /// True if the column is free, and so ends the search.
    bool settle(int column) {
        settledBits_[column / wordBits] |= bitOf(column);
        settled_.push_back(column);
        return state_.matching_.rowOf(column) == unmatched;
    }

    /// Relaxes a row's cells. Tight ones settle at once: timetables are full of ties.
    int scan(int row, Total level) {
        const auto allowed = graph_.row(row);
        const auto cells = costs_.row(row);
        const Total base = level - state_.rowPrices_[row];
        for (int word = 0; word < std::ssize(allowed); ++word) {
            for (Word bits = allowed[word] & ~settledBits_[word]; bits != 0; bits &= bits - 1) {
                const int column = word * wordBits + std::countr_zero(bits);
                const Total distance = base + cells[column] - state_.columnPrices_[column];
                if (distance >= distance_[column]) {
                    continue;
                }
                if (distance_[column] == unreached && distance != level) {
                    frontier_.push_back(column);
                }
                distance_[column] = distance;
                reachedFrom_[column] = row;
                if (distance == level && settle(column)) {
                    return column;
                }
            }
        }
        return unmatched;
    }

    /// Settles all the nearest columns of the frontier, or those up to a free one, which it returns.
    int settleNearest() {
        std::erase_if(frontier_, [&](int column) { return isSettled(column); });
        Total nearest = unreached;
        for (const int column : frontier_) {
            nearest = std::min(nearest, distance_[column]);
        }
        for (const int column : frontier_) {
            if (distance_[column] == nearest && settle(column)) {
                return column;
            }
        }
        return unmatched;
    }

    /// Makes the path tight and keeps every slack non-negative.
    void movePrices(int root, Total length) {
        state_.rowPrices_[root] += length;
        for (const int column : settled_) {
            if (const int row = state_.matching_.rowOf(column); row != unmatched) {
                const Total gain = length - distance_[column];
                state_.rowPrices_[row] += gain;
                state_.columnPrices_[column] -= gain;
            }
        }
    }

    LeastSum& state_;
    const CostMatrix& costs_;
    ThresholdGraph graph_;
    std::vector<Total> distance_;
    std::vector<int> reachedFrom_;
    std::vector<int> frontier_;
    std::vector<int> settled_;
    std::vector<Word> settledBits_;
};

LeastSum::LeastSum(const CostMatrix& costs, Cost cap, const Watch& watch)
    : cap_(std::min(cap, largestCost)), matching_(costs.rows(), costs.columns()), rowPrices_(costs.rows()),
      columnPrices_(costs.columns()) {
    // Spare columns must keep a price of zero, which the estimate does not.
    if (auto estimate = costs.isSquare() ? estimateByScaling(costs, cap_, watch) : std::nullopt) {
        columnPrices_ = std::move(estimate->columnPrices);
        matching_ = std::move(estimate->matching);
        for (int row = 0; row < costs.rows(); ++row) {
            priceRow(costs, row);
        }
        releaseSlack(costs);
        return;
    }
    const std::vector<Word> all = allBits(costs.columns());
    const std::vector<Cost> noPrices(costs.columns());
    for (int row = 0; row < costs.rows(); ++row) {
        const Cost least = kernels::leastReduced({costs.row(row), all, noPrices, cap_, 0});
        rowPrices_[row] = least == forbidden ? 0 : least;
    }
}

bool LeastSum::complete(const CostMatrix& costs, const Watch& watch) {
    return matchRows(costs, true, watch);
}

void LeastSum::matchMost(const CostMatrix& costs, const Watch& watch) {
    matchRows(costs, false, watch);
}

bool LeastSum::matchRows(const CostMatrix& costs, bool stopAtFailure, const Watch& watch) {
    ShortestPaths paths(*this, costs);
    const int step = scatteringStep(costs.rows());
    for (int visited = 0, row = 0; visited < costs.rows(); ++visited, row = (row + step) % costs.rows()) {
        if (matching_.columnOf(row) == unmatched) {
            watch.check();
            if (!paths.augment(row) && stopAtFailure) {
                return false;
            }
        }
    }
    return true;
}

void LeastSum::lowerCap(const CostMatrix& costs, Cost cap) {
    cap_ = std::min(cap_, cap);
    matching_.releaseAbove(costs, cap_);
}

void LeastSum::reprice(const CostMatrix& costs, std::span<const int> rows, std::span<const int> columns) {
    for (const int column : columns) {
        priceColumn(costs, column);
    }
    for (const int row : rows) {
        priceRow(costs, row);
    }
    releaseSlack(costs);
}

void LeastSum::releaseSlack(const CostMatrix& costs) {
    for (int row = 0; row < costs.rows(); ++row) {
        const int column = matching_.columnOf(row);
        if (column != unmatched && !isTight(costs(row, column), row, column)) {
            matching_.release(row);
        }
    }
}

void LeastSum::priceRow(const CostMatrix& costs, int row) {
    const auto cells = costs.row(row);
    Total least = unreached;
    for (std::size_t column = 0; column < cells.size(); ++column) {
        least = std::min(least, cells[column] <= cap_ ? cells[column] - columnPrices_[column] : unreached);
    }
    rowPrices_[row] = least == unreached ? 0 : least;
}

void LeastSum::priceColumn(const CostMatrix& costs, int column) {
    Total least = unreached;
    for (int row = 0; row < costs.rows(); ++row) {
        least =
            std::min(least, costs(row, column) <= cap_ ? costs(row, column) - rowPrices_[row] : unreached);
    }
    columnPrices_[column] = least == unreached ? 0 : least;
}

} // namespace homeward::assignment
