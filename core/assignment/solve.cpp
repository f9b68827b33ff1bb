#include "assignment/solve.h"

#include "assignment/bottleneck.h"
#include "assignment/least_sum.h"

#include <algorithm>
#include <stdexcept>

namespace homeward::assignment {
namespace {

/// The cells that a matching of least sum may use, each holding `value(row, column)`.
template <typename Value>
CostMatrix tightCells(const CostMatrix& costs, const LeastSum& least, Value value) {
    CostMatrix tight(costs.rows(), costs.columns());
    for (int row = 0; row < costs.rows(); ++row) {
        for (int column = 0; column < costs.columns(); ++column) {
            if (least.isTight(costs(row, column), row, column)) {
                tight(row, column) = value(row, column);
            }
        }
    }
    return tight;
}

/// The columns that every matching of least sum covers, as rows.
CostMatrix neededColumns(const CostMatrix& tight, const LeastSum& least) {
    std::vector<int> needed;
    for (int column = 0; column < tight.columns(); ++column) {
        if (least.isNeeded(column)) {
            needed.push_back(column);
        }
    }
    CostMatrix result(static_cast<int>(needed.size()), tight.rows());
    for (int i = 0; i < result.rows(); ++i) {
        for (int row = 0; row < tight.rows(); ++row) {
            result(i, row) = tight(row, needed[i]);
        }
    }
    return result;
}

class Solver {
public:
    Solver(const CostMatrix& costs, const Options& options, const Watch& watch)
        : costs_(costs), options_(options), watch_(watch) {}

    Result run() {
        const auto least = options_.objective == Objective::Largest ? largestThenSum() : sumThenLargest();
        if (least) {
            const Matching matching = options_.preferred.empty() ? least->matching() : mostPreferred(*least);
            result_.assignment = Assignment{matching, matching.largest(costs_), matching.total(costs_)};
        }
        return std::move(result_);
    }

private:
    std::optional<Cost> bottleneck(const CostMatrix& costs) {
        if (options_.search == Search::Fast) {
            return findBottleneck(costs, watch_);
        }
        result_.trace = paperSearch(costs, watch_);
        return result_.trace.bottleneck;
    }

    std::optional<LeastSum> leastSum(const CostMatrix& costs, Cost cap) const {
        LeastSum least(costs, cap, watch_);
        return least.complete(costs, watch_) ? std::optional(std::move(least)) : std::nullopt;
    }

    std::optional<LeastSum> largestThenSum() {
        const auto cap = bottleneck(costs_);
        return cap ? leastSum(costs_, *cap) : std::nullopt;
    }

    std::optional<LeastSum> sumThenLargest() {
        auto least = leastSum(costs_, largestCost);
        if (!least) {
            return std::nullopt;
        }
        const CostMatrix tight = tightCells(costs_, *least, std::cref(costs_));
        const Cost cap = bottleneck(tight).value();
        if (costs_.isSquare()) {
            least->lowerCap(costs_, cap);
            least->complete(costs_, watch_);
            return least;
        }
        // If the rows can be covered, and so can the needed columns, one matching covers both
        // (Mendelsohn and Dulmage).
        return leastSum(costs_, std::max(cap, findBottleneck(neededColumns(tight, *least), watch_).value()));
    }

    Matching mostPreferred(const LeastSum& least) const {
        const auto loss = [&](int row, int column) { return options_.preferred[row] == column ? 0 : 1; };
        return leastSum(tightCells(costs_, least, loss), largestCost).value().matching();
    }

    const CostMatrix& costs_;
    const Options& options_;
    const Watch& watch_;
    Result result_;
};

} // namespace

Result solve(const CostMatrix& costs, const Options& options, const Watch& watch) {
    if (costs.cells().empty()) {
        throw std::invalid_argument("the matrix has no cell");
    }
    if (!options.preferred.empty() && (!costs.isSquare() || std::ssize(options.preferred) != costs.rows())) {
        throw std::invalid_argument("preferred cells need a square matrix and an entry for each row");
    }
    if (costs.rows() <= costs.columns()) {
        return Solver(costs, options, watch).run();
    }
    const CostMatrix wide = costs.transposed();
    Result result = Solver(wide, options, watch).run();
    if (result.assignment) {
        result.assignment->matching = result.assignment->matching.transposed();
    }
    for (Probe& probe : result.trace.probes) {
        probe.matching = probe.matching.transposed();
    }
    return result;
}

} // namespace homeward::assignment
