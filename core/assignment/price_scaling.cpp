#include "assignment/price_scaling.h"

#include "assignment/path_phases.h"
#include "assignment/threshold_graph.h"

#include <algorithm>
#include <cstdlib>
#include <functional>

namespace homeward::assignment {
namespace {

/// A distance is a sum of five values under this, and so fits a Cost.
constexpr Cost largestValue = 1 << 28;

// These change only the speed. They are tuned on the benchmarks' timetables.
constexpr int denseRow = 200;
constexpr int firstBits = 3;
constexpr int roundsForEachBit = 24;
constexpr int rowsForEachLeftFree = 200;

/// Its rows are the tight cells: those that, at the present scale, equal the prices of their row and column.
class Scaling : private BitGraph {
public:
    Scaling(const CostMatrix& costs, Cost cap, BitGraph& allowed, const Watch& watch)
        : BitGraph(costs.rows(), costs.columns()), costs_(costs), cap_(cap), allowed_(allowed), watch_(watch),
          rowPrices_(costs.rows()), columnPrices_(costs.columns()), matching_(costs.rows(), costs.columns()) {
    }

    /// No allowed cell is further from zero than `magnitude`.
    std::optional<Estimate> run(Cost magnitude) {
        shift_ = std::max(0, static_cast<int>(std::bit_width(static_cast<unsigned>(magnitude))) - firstBits);
        reach_ = (magnitude >> shift_) + 1;
        while (reach_ < largestValue && priceRows() && matchInRounds()) {
            if (shift_ == 0) {
                return Estimate{{columnPrices_.begin(), columnPrices_.end()}, std::move(matching_)};
            }
            --shift_;
            reach_ *= 2;
            for (Cost& price : columnPrices_) {
                price *= 2;
            }
        }
        return std::nullopt;
    }

private:
    kernels::PricedRow priced(int row, std::span<const Word> among) const {
        return {costs_.row(row), among, columnPrices_, cap_, shift_};
    }

    void build(int row, std::span<Word> bits) override {
        kernels::markTight(priced(row, allowed_.row(row)), rowPrices_[row], bits);
    }

    /// False if a row has no allowed cell.
    bool priceRows() {
        for (int row = 0; row < rows(); ++row) {
            rowPrices_[row] = kernels::leastReduced(priced(row, allowed_.row(row)));
            if (rowPrices_[row] == forbidden) {
                return false;
            }
            const int column = matching_.columnOf(row);
            if (column != unmatched &&
                costs_(row, column) >> shift_ != rowPrices_[row] + columnPrices_[column]) {
                matching_.release(row);
            }
        }
        return true;
    }

    /// The last few rows would take a round each, so they are left to the next bit, or to single paths.
    bool matchInRounds() {
        for (int round = 1;; ++round) {
            markStale();
            Shortfall set = growMatching(*this, matching_, watch_);
            if (set.freeRows <= rows() / rowsForEachLeftFree || round == roundsForEachBit) {
                return true;
            }
            if (!makePathsTight(std::move(set))) {
                return false;
            }
        }
    }

    /// Dijkstra's search from all free rows at once, to the nearest third of the free columns. False if it
    /// reaches none.
    bool makePathsTight(Shortfall set) {
        std::vector<Cost> distances(columns(), 0);
        std::vector<Word> among(set.otherColumns.size());
        std::vector<int> open;
        for (int word = 0; word < std::ssize(among); ++word) {
            forEachBit(word, set.otherColumns[word], [&](int column) {
                open.push_back(column);
                distances[column] = forbidden;
            });
        }
        Cost level = 0;
        int ends = 0;
        while (ends <= set.freeRows / 3 && !open.empty()) {
            watch_.check();
            for (const int row : std::exchange(set.rows, {})) {
                std::ranges::transform(allowed_.row(row), set.otherColumns, among.begin(), std::bit_and());
                kernels::lowerDistances(priced(row, among), level - rowPrices_[row], distances);
            }
            const Cost nearest =
                distances[std::ranges::min(open, {}, [&](int column) { return distances[column]; })];
            if (nearest >= largestValue - reach_) {
                break;
            }
            level = nearest;
            const auto settled =
                std::ranges::partition(open, [&](int column) { return distances[column] > level; });
            for (const int column : settled) {
                set.otherColumns[column / wordBits] &= ~bitOf(column);
                if (matching_.rowOf(column) == unmatched) {
                    ++ends;
                } else {
                    set.rows.push_back(matching_.rowOf(column));
                }
            }
            open.erase(settled.begin(), settled.end());
        }
        movePrices(distances, level);
        return ends > 0;
    }

    void movePrices(const std::vector<Cost>& distances, Cost level) {
        const auto gain = [&](int column) { return std::max(0, level - distances[column]); };
        for (int index = 0; index < rows(); ++index) {
            const int column = matching_.columnOf(index);
            rowPrices_[index] += column == unmatched ? level : gain(column);
            columnPrices_[index] -= gain(index);
        }
        reach_ += level;
    }

    const CostMatrix& costs_;
    Cost cap_;
    BitGraph& allowed_;
    const Watch& watch_;
    int shift_ = 0;
    Cost reach_ = 0; ///< Bounds every scaled cell and price.
    std::vector<Cost> rowPrices_;
    std::vector<Cost> columnPrices_;
    Matching matching_;
};

/// Judged by a sample of the rows.
bool isDense(BitGraph& graph) {
    constexpr int step = 13;
    // Single paths grow longer with the matrix, so in a large one scaling pays sooner.
    const int enough = graph.rows() < 4000 ? denseRow : denseRow / 10;
    Total surplus = 0;
    for (int row = 0; row < graph.rows(); row += step) {
        surplus -= enough;
        for (const Word word : graph.row(row)) {
            surplus += std::popcount(word);
        }
    }
    return surplus > 0;
}

} // namespace

std::optional<Estimate> estimateByScaling(const CostMatrix& costs, Cost cap, const Watch& watch) {
    if (costs.columns() <= denseRow) {
        return std::nullopt;
    }
    ThresholdGraph allowed(costs, cap);
    if (!isDense(allowed)) {
        return std::nullopt;
    }
    Cost magnitude = 0;
    for (const Cost cell : costs.cells()) {
        magnitude = std::max(magnitude, cell <= cap ? std::abs(cell) : 0);
    }
    return magnitude < largestValue ? Scaling(costs, cap, allowed, watch).run(magnitude) : std::nullopt;
}

} // namespace homeward::assignment
