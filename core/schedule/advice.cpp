#include "schedule/advice.h"

#include "assignment/frontier.h"
#include "schedule/squared_matrix.h"

#include <algorithm>
#include <tuple>

namespace homeward {
namespace {

using assignment::Cost;
using assignment::CostMatrix;
using assignment::LeastSum;

bool samePinsHold(const Betas& x, const Betas& y) {
    const auto key = [](const RoundTrip& trip) { return std::tuple(trip.pair, trip.depot, trip.passenger); };
    return std::ranges::equal(x.pinned(), y.pinned(), {}, key, key);
}

/// Tries moves on one matrix, starting each from the present matching and prices.
class Trials {
public:
    Trials(const Request& request, const Watch& watch)
        : request_(request), watch_(watch), betas_(betasOf(request)),
          present_(optimalFigures(betas_, request.objective, watch)), matrix_(squaredMatrix(betas_, watch)),
          start_(matrix_, cap()) {
        start_.matchMost(matrix_, watch);
    }

    std::optional<Suggestion> bestMove(Terminal from, int tripIndex, Minutes reach) {
        std::optional<Suggestion> best;
        // From the largest move inward: an early good move spares later ones their second stage, and on a tie
        // the later one, which is smaller or earlier, takes its place.
        for (Minutes size = reach / adviceStep * adviceStep; size > Minutes(0); size -= adviceStep) {
            for (const Minutes shift : {size, -size}) {
                const std::optional<Figures> toMatch = best ? best->figures : present_;
                const auto figures = tryMove(from, request_.line.trips[from][tripIndex].id, shift, toMatch);
                if (figures && figures != present_ && (!toMatch || rank(*figures) <= rank(*toMatch))) {
                    best = Suggestion{from, tripIndex, shift, *figures};
                }
            }
        }
        return best;
    }

private:
    /// A move that needs a longer time away than the present one is no gain, so such cells can stay out.
    Cost cap() const {
        return present_ && request_.objective == Objective::Longest
                   ? static_cast<Cost>(present_->longest.count())
                   : assignment::largestCost;
    }

    std::pair<Minutes, Minutes> rank(Figures figures) const { return figures.rank(request_.objective); }

    /// The exact figures after a move. May give nothing if they are worse than `toMatch`.
    std::optional<Figures> tryMove(Terminal from, TripId trip, Minutes shift,
                                   std::optional<Figures> toMatch) {
        const Betas moved(betas_, from, trip, shift, request_.overrules);
        if (!samePinsHold(betas_, moved)) {
            // Breaking a pin is no way to help, but mending one may be.
            const auto wasFaulty = [&](const PinFault& fault) {
                return std::ranges::any_of(betas_.pinFaults(), [&](const PinFault& old) {
                    return old.isDepotPin == fault.isDepotPin && old.index == fault.index;
                });
            };
            return std::ranges::all_of(moved.pinFaults(), wasFaulty)
                       ? optimalFigures(moved, request_.objective, watch_)
                       : std::nullopt;
        }

        const std::vector<int> runs = betas_.departures().find(from, {trip, std::nullopt});
        const ChangedLines changed = refreshMatrix(matrix_, betas_, moved, from, runs);
        const auto figures = resolve(changed, toMatch);
        refreshMatrix(matrix_, moved, betas_, from, runs);
        return figures;
    }

    std::optional<Figures> resolve(const ChangedLines& changed, std::optional<Figures> toMatch) const {
        LeastSum least = start_;
        least.reprice(matrix_, changed.a, changed.b);
        if (!least.complete(matrix_, watch_)) {
            return std::nullopt;
        }
        if (request_.objective == Objective::Total && toMatch &&
            Minutes(least.matching().total(matrix_)) > toMatch->total) {
            return std::nullopt;
        }
        const auto point = assignment::descendToOptimum(std::move(least), matrix_,
                                                        matrixObjective(request_.objective), watch_);
        return Figures{Minutes(point.largest), Minutes(point.total)};
    }

    const Request& request_;
    const Watch& watch_;
    Betas betas_;
    std::optional<Figures> present_;
    CostMatrix matrix_;
    LeastSum start_;
};

} // namespace

std::vector<Suggestion> advise(const Request& request, Minutes reach, const Watch& watch) {
    Trials trials(request, watch);
    const auto tripCount = std::ssize(request.line.trips.a) + std::ssize(request.line.trips.b);
    std::vector<Suggestion> suggestions;
    int done = 0;
    for (const Terminal from : terminals) {
        for (int index = 0; index < std::ssize(request.line.trips[from]); ++index) {
            watch.report(done++, tripCount);
            if (const auto move = trials.bestMove(from, index, reach)) {
                suggestions.push_back(*move);
            }
        }
    }
    std::ranges::stable_sort(suggestions, {}, [&](const Suggestion& suggestion) {
        return std::pair(suggestion.figures.rank(request.objective), std::chrono::abs(suggestion.shift));
    });
    return suggestions;
}

} // namespace homeward
