#pragma once

#include "assignment/watch.h"
#include "schedule/betas.h"

namespace homeward {

/// β⁰ made square. Where one direction has k more departures, k further columns (or rows) stand for passenger
/// rides, and each holds the cost of every surplus departure's best ride.
assignment::CostMatrix squaredMatrix(const Betas& betas, const Watch& watch = {});

/// Whether a row (from A) or column (from B) of the squared matrix stands for a ride.
inline bool isRide(const Departures& departures, Terminal from, int index) {
    return index >= departures.count(from);
}

/// The rows and columns that hold every cell which a retiming changed.
using ChangedLines = ByTerminal<std::vector<int>>;

/// Makes the squared matrix of `before` that of `after`, where only the `moved` departures differ and the
/// same pins hold.
ChangedLines refreshMatrix(assignment::CostMatrix& matrix, const Betas& before, const Betas& after,
                           Terminal from, const std::vector<int>& moved);

/// A surplus departure with the ride that brings its crew home soonest. The first of a tie, or `preferred`.
RoundTrip bestRide(const Betas& betas, int departure, std::optional<int> preferred = {});

} // namespace homeward
