#pragma once

#include "assignment/solve.h"
#include "schedule/betas.h"
#include "schedule/proof.h"

#include <map>
#include <memory>

namespace homeward {

constexpr assignment::Objective matrixObjective(Objective objective) {
    return objective == Objective::Longest ? assignment::Objective::Largest : assignment::Objective::Sum;
}

/// All that decides a plan.
struct Request {
    Line line;
    Rules rules = {};
    Objective objective = Objective::Longest;
    Overrules overrules = {};

    /// They only break ties: among equally good plans, one that keeps the most of these is chosen.
    std::vector<NamedRoundTrip> preferred = {};

    assignment::Search search = assignment::Search::Fast;
    std::map<TripId, std::string> routes =
        {}; ///< Of the trips that have one. They are only passed on, for words.

    bool operator==(const Request&) const = default;
};

/// What a plan is judged by, for one period.
struct Figures {
    Minutes longest{};
    Minutes total{};

    /// Less is better.
    std::pair<Minutes, Minutes> rank(Objective objective) const {
        return objective == Objective::Longest ? std::pair(longest, total) : std::pair(total, longest);
    }
    bool operator==(const Figures&) const = default;
};

struct Plan {
    std::vector<RoundTrip> roundTrips; ///< By depot, then by departure.
    Figures figures;

    int countFrom(Terminal depot) const;
};

struct Solution {
    Line line;
    Objective objective;
    Betas betas;
    std::optional<Plan> plan;
    std::optional<Proof> proof;    ///< Absent only for a plan of the least total.
    assignment::SearchTrace trace; ///< Filled by the paper's search only.
    std::map<TripId, std::string> routes = {};

    const Departures& departures() const { return betas.departures(); }
    const Trip& tripOf(Terminal from, int departure) const {
        return line.trips[from][departures().at(from, departure).tripIndex];
    }
};

using SolutionPtr = std::shared_ptr<const Solution>;

/// A pure function: the same request always gives the same plan. Throws std::invalid_argument as Departures
/// and Betas do, and Cancelled.
Solution solve(const Request& request, const Watch& watch = {});

Betas betasOf(const Request& request);

/// The figures of solve(), without the plan or its proof. Nothing if no plan exists.
std::optional<Figures> optimalFigures(const Betas& betas, Objective objective, const Watch& watch = {});

/// The objective's first figure if all crews came from `depot`. Nothing if no such plan exists.
std::optional<Minutes> bestWithOneDepot(const Request& request, Terminal depot, const Watch& watch = {});

/// To pass as the next request's `preferred`.
std::vector<NamedRoundTrip> nameRoundTrips(const Plan& plan, const Departures& departures);

} // namespace homeward
