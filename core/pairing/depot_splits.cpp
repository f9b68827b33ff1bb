#include "pairing/depot_splits.h"

#include "assignment/least_sum.h"
#include "schedule/squared_matrix.h"

#include <map>
#include <random>

namespace homeward {
namespace {

using assignment::Cost;
using assignment::CostMatrix;
using assignment::forbidden;

constexpr int mostDepartures = 2'500;

/// In cells of the matrices that are solved: about a second.
constexpr long long mostSteps = 30'000'000;
constexpr int mostDraws = 1'500;

class Splitter {
public:
    explicit Splitter(const Request& request, const Watch& watch)
        : betas_(betasOf(request)), departures_(betas_.departures()),
          side_(departures_.surplusSide().value_or(Terminal::A)), size_(departures_.count(side_)),
          watch_(watch), away_{matrixOf(Terminal::A), matrixOf(Terminal::B)} {}

    std::vector<DepotSplit> run() {
        const auto spend = [&] { steps_ += static_cast<long long>(size_) * size_; };
        for (int draw = 0; draw < mostDraws && steps_ < mostSteps; ++draw) {
            const std::vector<Cost> bias = biasOf(draw);
            // One draw must not take all the steps of a large line.
            const long long last = steps_ + mostSteps / 8;
            for (Cost cap = assignment::largestCost; steps_ < last; spend()) {
                const auto longest = solve(bias, cap);
                if (!longest) {
                    break;
                }
                shortest_ = std::min(shortest_, *longest);
                cap = *longest - std::max(1, (*longest - shortest_) / 4);
            }
        }
        std::vector<DepotSplit> splits;
        for (auto& [key, split] : found_) {
            if (splits.empty() || splits.back().fromA != split.fromA ||
                split.figures.total < splits.back().figures.total) {
                splits.push_back(std::move(split));
            }
        }
        std::ranges::stable_sort(
            splits, {}, [](const DepotSplit& each) { return each.figures.rank(Objective::Longest); });
        return splits;
    }

private:
    /// Its rows are the departures of the side that has more, and its last columns stand for rides.
    CostMatrix matrixOf(Terminal depot) const {
        const auto costOf = [](const RoundTrip& trip) {
            return trip.isAllowed() ? static_cast<Cost>(trip.away.count()) : forbidden;
        };
        const int partners = departures_.count(other(side_));
        CostMatrix matrix(size_, size_);
        for (int row = 0; row < size_; ++row) {
            watch_.check();
            Cost ride = forbidden;
            for (int column = 0; column < partners; ++column) {
                const Pair pair = pairOf(side_, row, column);
                matrix(row, column) = costOf(betas_.from(depot, pair));
                ride =
                    partners < size_ ? std::min(ride, costOf(betas_.from(depot, pair, other(side_)))) : ride;
            }
            for (int column = partners; column < size_; ++column) {
                matrix(row, column) = ride;
            }
        }
        return matrix;
    }

    /// For each row, how much dearer depot A is. The first draws have none, and all for either depot.
    std::vector<Cost> biasOf(int draw) {
        constexpr Cost overwhelming = 100'000;
        constexpr std::array plain{0, overwhelming, -overwhelming};
        const auto below = [&](long long count) {
            return static_cast<Cost>(dice_() % static_cast<unsigned>(count));
        };
        const auto amount = [&] {
            constexpr int mostBits = 12;
            const Cost size = below(1 << (2 + below(mostBits)));
            return below(2) == 0 ? size : -size;
        };
        std::vector<Cost> bias(size_, draw < std::ssize(plain) ? plain.at(draw) : amount());
        for (int windows = draw < std::ssize(plain) ? 0 : draw % 4; windows > 0; --windows) {
            const Minutes opens(below(oneDay.count()));
            const Minutes length(below(oneDay.count()));
            const Cost more = amount();
            for (int row = 0; row < size_; ++row) {
                bias[row] += wrap(departures_.at(side_, row).departs - opens, oneDay) < length ? more : 0;
            }
        }
        return bias;
    }

    /// Nothing if the cap allows neither.
    std::optional<Terminal> depotOf(int row, int column, Cost bias, Cost cap) const {
        const Cost a = away_.a(row, column);
        const Cost b = away_.b(row, column);
        if (a > cap && b > cap) {
            return std::nullopt;
        }
        return b > cap || (a <= cap && a + bias <= b) ? Terminal::A : Terminal::B;
    }

    /// Gives the longest time away of the plan that it finds.
    std::optional<Cost> solve(const std::vector<Cost>& bias, Cost cap) {
        CostMatrix costs(size_, size_);
        for (int row = 0; row < size_; ++row) {
            for (int column = 0; column < size_; ++column) {
                if (const auto depot = depotOf(row, column, bias[row], cap)) {
                    costs(row, column) = away_[*depot](row, column) + (depot == Terminal::A ? bias[row] : 0);
                }
            }
        }
        assignment::LeastSum least(costs, assignment::largestCost, watch_);
        if (!least.complete(costs, watch_)) {
            return std::nullopt;
        }
        DepotSplit split{};
        for (int row = 0; row < size_; ++row) {
            const int column = least.matching().columnOf(row);
            const Terminal depot = depotOf(row, column, bias[row], cap).value();
            const Minutes away(away_[depot](row, column));
            split.figures = {std::max(split.figures.longest, away), split.figures.total + away};
            split.fromA += depot == Terminal::A ? 1 : 0;
            split.away[depot] += away * (oneWeek / departures_.period());
            split.pins.push_back({side_, departures_.nameOf(side_, row), depot});
            if (!isRide(departures_, other(side_), column)) {
                split.pins.push_back({other(side_), departures_.nameOf(other(side_), column), depot});
            }
        }
        DepotSplit& known = found_.try_emplace({split.fromA, split.figures.longest}, split).first->second;
        known = split.figures.total < known.figures.total ? split : known;
        return static_cast<Cost>(split.figures.longest.count());
    }

    Betas betas_;
    const Departures& departures_;
    Terminal side_;
    int size_;
    const Watch& watch_;
    ByTerminal<CostMatrix> away_;
    std::mt19937 dice_;
    long long steps_ = 0;
    Cost shortest_ = assignment::largestCost;
    std::map<std::pair<int, Minutes>, DepotSplit> found_;
};

} // namespace

std::vector<DepotSplit> depotSplits(const Request& request, const Watch& watch) {
    const Departures departures(request.line);
    return std::max(departures.count(Terminal::A), departures.count(Terminal::B)) > mostDepartures
               ? std::vector<DepotSplit>()
               : Splitter(request, watch).run();
}

} // namespace homeward
