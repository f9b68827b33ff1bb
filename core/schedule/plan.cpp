#include "schedule/plan.h"

#include "assignment/bottleneck.h"
#include "assignment/least_sum.h"
#include "schedule/squared_matrix.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace homeward {
namespace {

struct Preferences {
    std::vector<int> columns; ///< For the squared matrix.
    std::map<int, int> buses; ///< The bus that a surplus departure's crew rode.
};

Preferences preferencesOf(const Betas& betas, const std::vector<NamedRoundTrip>& preferred, int size) {
    Preferences result;
    if (preferred.empty()) {
        return result;
    }
    result.columns.assign(size, assignment::unmatched);
    const auto surplus = betas.departures().surplusSide();
    int nextRide = size - betas.departures().surplus();
    for (const NamedRoundTrip& named : preferred) {
        for (const Pair cell : betas.cellsOf(named)) {
            if (!named.passenger) {
                result.columns[cell.a] = cell.b;
            } else if (surplus == other(*named.passenger) && nextRide < size) {
                const Pair ride = pairOf(*surplus, cell[*surplus], nextRide++);
                result.columns[ride.a] = ride.b;
                result.buses[cell[*surplus]] = cell[*named.passenger];
            }
        }
    }
    return result;
}

Figures figuresOf(const assignment::Assignment& found) {
    return {Minutes(found.largest), Minutes(found.total)};
}

Plan planOf(const assignment::Assignment& found, const Betas& betas, const std::map<int, int>& buses) {
    const Departures& departures = betas.departures();
    Plan plan{{}, figuresOf(found)};
    for (int row = 0; row < found.matching.rows(); ++row) {
        const Pair pair{row, found.matching.columnOf(row)};
        if (isRide(departures, Terminal::A, pair.a) || isRide(departures, Terminal::B, pair.b)) {
            const int departure = pair[*departures.surplusSide()];
            const auto bus = buses.find(departure);
            plan.roundTrips.push_back(
                bestRide(betas, departure, bus == buses.end() ? std::nullopt : std::optional(bus->second)));
        } else {
            plan.roundTrips.push_back(betas.best(pair));
        }
    }
    std::ranges::sort(plan.roundTrips, {}, [&](const RoundTrip& trip) {
        return std::tuple(trip.depot, departures.at(trip.depot, trip.pair[trip.depot]).departs, trip.away,
                          trip.pair.a, trip.pair.b);
    });
    return plan;
}

} // namespace

int Plan::countFrom(Terminal depot) const {
    return static_cast<int>(std::ranges::count(roundTrips, depot, &RoundTrip::depot));
}

Betas betasOf(const Request& request) {
    return {Departures(request.line), request.rules, request.overrules};
}

Solution solve(const Request& request, const Watch& watch) {
    Solution solution{request.line, request.objective, betasOf(request), {}, {}, {}, request.routes};
    const Betas& betas = solution.betas;
    const assignment::CostMatrix matrix = squaredMatrix(betas, watch);
    const Preferences preferences = preferencesOf(betas, request.preferred, matrix.rows());

    auto [found, trace] = assignment::solve(
        matrix, {matrixObjective(request.objective), request.search, preferences.columns}, watch);
    solution.trace = std::move(trace);
    if (!found) {
        solution.proof = findProof(betas, matrix, std::nullopt, watch);
        return solution;
    }
    solution.plan = planOf(*found, betas, preferences.buses);
    if (request.objective == Objective::Longest) {
        solution.proof = findProof(betas, matrix, solution.plan->figures.longest, watch);
    }
    return solution;
}

std::optional<Figures> optimalFigures(const Betas& betas, Objective objective, const Watch& watch) {
    const auto found =
        assignment::solve(squaredMatrix(betas, watch), {matrixObjective(objective)}, watch).assignment;
    return found ? std::optional(figuresOf(*found)) : std::nullopt;
}

std::optional<Minutes> bestWithOneDepot(const Request& request, Terminal depot, const Watch& watch) {
    Rules rules = request.rules;
    rules.depot = depot;
    const auto matrix = squaredMatrix({Departures(request.line), rules, request.overrules}, watch);
    if (request.objective == Objective::Longest) {
        const auto longest = assignment::findBottleneck(matrix, watch);
        return longest ? std::optional(Minutes(*longest)) : std::nullopt;
    }
    assignment::LeastSum least(matrix, assignment::largestCost, watch);
    return least.complete(matrix, watch) ? std::optional(Minutes(least.matching().total(matrix)))
                                         : std::nullopt;
}

std::vector<NamedRoundTrip> nameRoundTrips(const Plan& plan, const Departures& departures) {
    std::vector<NamedRoundTrip> named;
    named.reserve(plan.roundTrips.size());
    for (const RoundTrip& trip : plan.roundTrips) {
        named.push_back(nameRoundTrip(trip, departures));
    }
    return named;
}

} // namespace homeward
