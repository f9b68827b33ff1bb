#include "schedule/proof.h"

#include "assignment/hall_set.h"
#include "assignment/kernels.h"
#include "schedule/squared_matrix.h"

#include <algorithm>
#include <map>

namespace homeward {
namespace {

using assignment::Cost;
using assignment::CostMatrix;
using assignment::HallSet;

ByTerminal<std::vector<int>> strandedDepartures(const Departures& departures, const CostMatrix& matrix,
                                                Cost threshold) {
    ByTerminal<std::vector<Cost>> minima{{}, std::vector(matrix.columns(), assignment::forbidden)};
    CostMatrix ofBlocks(matrix.rows(), assignment::wordsFor(matrix.columns()));
    assignment::kernels::findMinima(matrix, ofBlocks, minima.b);
    for (int row = 0; row < matrix.rows(); ++row) {
        minima.a.push_back(std::ranges::min(ofBlocks.row(row)));
    }
    ByTerminal<std::vector<int>> stranded;
    for (const Terminal from : terminals) {
        for (int index = 0; index < departures.count(from); ++index) {
            if (minima[from][index] > threshold) {
                stranded[from].push_back(index);
            }
        }
    }
    return stranded;
}

void chooseHallSet(Proof& proof, const Departures& departures, const CostMatrix& matrix, Cost threshold,
                   const Watch& watch) {
    auto [ofRows, ofColumns] = assignment::smallHallSets(matrix, threshold, watch);
    ByTerminal<HallSet> sets{std::move(ofRows).value(), std::move(ofColumns).value()};

    // A set of the longer side would have to count rides as partners, which is harder to follow. One of the
    // shorter side never holds a ride, since by now every departure has one.
    const Terminal smaller = sets.b.members.size() < sets.a.members.size() ? Terminal::B : Terminal::A;
    proof.from = departures.surplusSide() ? other(*departures.surplusSide()) : smaller;
    proof.departures = std::move(sets[proof.from].members);
    proof.partners = std::move(sets[proof.from].neighbours);
}

std::vector<int> outsiders(const Proof& proof, const Departures& departures) {
    std::vector<int> result;
    for (int index = 0; index < departures.count(other(proof.from)); ++index) {
        if (!std::ranges::binary_search(proof.partners, index)) {
            result.push_back(index);
        }
    }
    return result;
}

/// A departure of the longer side may also get home as a passenger.
std::vector<std::optional<Terminal>> waysToTravel(const Proof& proof, const Departures& departures) {
    if (departures.surplusSide() == proof.from) {
        return {std::nullopt, other(proof.from)};
    }
    return {std::nullopt};
}

std::vector<RoundTrip> nextBest(const Proof& proof, const Betas& betas) {
    const std::vector<int> others = outsiders(proof, betas.departures());
    std::vector<Cost> cells(betas.departures().count(other(proof.from)));
    std::vector<RoundTrip> best;
    Cost least = assignment::forbidden;
    for (const auto passenger : waysToTravel(proof, betas.departures())) {
        for (const int departure : proof.departures) {
            betas.costs(proof.from, departure, passenger, cells);
            for (const int partner : others) {
                if (cells[partner] < least) {
                    least = cells[partner];
                    best = {betas.best(pairOf(proof.from, departure, partner), passenger)};
                }
            }
        }
    }
    return best;
}

std::vector<RoundTrip> keptOut(const Proof& proof, const Betas& betas, const Watch& watch) {
    const std::vector<int> others = outsiders(proof, betas.departures());
    std::map<Obstacles, RoundTrip> shortest;
    for (const int departure : proof.departures) {
        watch.check();
        for (const int partner : others) {
            for (const Terminal depot : terminals) {
                const RoundTrip trip = betas.from(depot, pairOf(proof.from, departure, partner));
                RoundTrip& kept = shortest.try_emplace(trip.obstacles, trip).first->second;
                kept = trip.away < kept.away ? trip : kept;
            }
        }
    }
    std::vector<RoundTrip> misses;
    misses.reserve(shortest.size());
    for (const auto& [obstacles, trip] : shortest) {
        misses.push_back(trip);
    }
    std::ranges::stable_sort(
        misses, {}, [](const RoundTrip& trip) { return std::pair(trip.obstacles.count(), trip.away); });
    const int fewest = misses.empty() ? 0 : misses.front().obstacles.count();
    std::erase_if(misses, [&](const RoundTrip& trip) { return trip.obstacles.count() > fewest; });
    return misses;
}

} // namespace

Proof findProof(const Betas& betas, const CostMatrix& matrix, Limit below, const Watch& watch) {
    const Cost threshold = below ? static_cast<Cost>(below->count() - 1) : assignment::largestCost;
    Proof proof;
    proof.below = below;
    proof.alsoStranded = strandedDepartures(betas.departures(), matrix, threshold);
    proof.from = proof.alsoStranded.a.empty() ? Terminal::B : Terminal::A;
    if (auto& stranded = proof.alsoStranded[proof.from]; !stranded.empty()) {
        proof.departures = {stranded.front()};
        stranded.erase(stranded.begin());
    } else {
        chooseHallSet(proof, betas.departures(), matrix, threshold, watch);
    }
    proof.nearMisses = below ? nextBest(proof, betas) : keptOut(proof, betas, watch);
    return proof;
}

} // namespace homeward
