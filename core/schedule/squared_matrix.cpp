#include "schedule/squared_matrix.h"

#include <algorithm>

namespace homeward {
namespace {

using assignment::Cost;
using assignment::CostMatrix;

Cost& cell(CostMatrix& matrix, Terminal from, int departure, int partner) {
    const Pair pair = pairOf(from, departure, partner);
    return matrix(pair.a, pair.b);
}

std::vector<Cost> lineCosts(const Betas& betas, Terminal from, int departure,
                            std::optional<Terminal> passenger) {
    std::vector<Cost> cells(betas.departures().count(other(from)));
    betas.costs(from, departure, passenger, cells);
    return cells;
}

Cost rideCost(const Betas& betas, Terminal surplus, int departure) {
    return std::ranges::min(lineCosts(betas, surplus, departure, other(surplus)));
}

void setRides(CostMatrix& matrix, const Departures& departures, Terminal surplus, int departure, Cost cost) {
    for (int ride = departures.count(other(surplus)); ride < matrix.rows(); ++ride) {
        cell(matrix, surplus, departure, ride) = cost;
    }
}

/// After departures of the short side moved: only a ride that was on one of them, or now should be, changes.
std::vector<int> refreshRides(CostMatrix& matrix, const Betas& before, const Betas& after, Terminal from,
                              const std::vector<int>& moved) {
    const Terminal surplus = other(from);
    const int firstRide = after.departures().count(from);
    std::vector<int> changed;
    for (const int bus : moved) {
        const std::vector<Cost> was = lineCosts(before, from, bus, from);
        const std::vector<Cost> is = lineCosts(after, from, bus, from);
        for (int departure = 0; departure < std::ssize(is); ++departure) {
            const Cost held = cell(matrix, surplus, departure, firstRide);
            if (is[departure] >= held && was[departure] > held) {
                continue;
            }
            if (const Cost cost = rideCost(after, surplus, departure); cost != held) {
                setRides(matrix, after.departures(), surplus, departure, cost);
                changed.push_back(departure);
            }
        }
    }
    return changed;
}

} // namespace

CostMatrix squaredMatrix(const Betas& betas, const Watch& watch) {
    const Departures& departures = betas.departures();
    const int size = std::max(departures.count(Terminal::A), departures.count(Terminal::B));
    CostMatrix matrix(size, size);
    for (int row = 0; row < departures.count(Terminal::A); ++row) {
        watch.check();
        betas.costs(Terminal::A, row, std::nullopt,
                    std::span(&matrix(row, 0), departures.count(Terminal::B)));
    }
    if (const auto surplus = departures.surplusSide()) {
        for (int departure = 0; departure < size; ++departure) {
            watch.check();
            setRides(matrix, departures, *surplus, departure, rideCost(betas, *surplus, departure));
        }
    }
    return matrix;
}

ChangedLines refreshMatrix(CostMatrix& matrix, const Betas& before, const Betas& after, Terminal from,
                           const std::vector<int>& moved) {
    const auto surplus = after.departures().surplusSide();
    ChangedLines changed;
    changed[from] = moved;
    for (const int departure : moved) {
        for (int partner = 0; const Cost cost : lineCosts(after, from, departure, std::nullopt)) {
            cell(matrix, from, departure, partner++) = cost;
        }
        if (surplus == from) {
            setRides(matrix, after.departures(), from, departure, rideCost(after, from, departure));
        }
    }
    if (surplus == other(from)) {
        changed[other(from)] = refreshRides(matrix, before, after, from, moved);
    }
    return changed;
}

RoundTrip bestRide(const Betas& betas, int departure, std::optional<int> preferred) {
    const Terminal surplus = betas.departures().surplusSide().value();
    const std::vector<Cost> cells = lineCosts(betas, surplus, departure, other(surplus));
    const auto best = std::ranges::min_element(cells);
    const int bus =
        preferred && cells[*preferred] == *best ? *preferred : static_cast<int>(best - cells.begin());
    return betas.best(pairOf(surplus, departure, bus), other(surplus));
}

} // namespace homeward
