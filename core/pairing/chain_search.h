#pragma once

#include "pairing/chains.h"

namespace homeward {

/// Joins runs into round trips of any number of legs, at as little cost as it finds. It proves nothing.
///
/// This is vehicle scheduling with several depots and a limit on the length of a route. Each run begins
/// alone. Pairs of runs are then taken in the order of what joining them saves, as by Clarke and Wright, and
/// each is tried with the usual exchanges between two routes, until none gains. Only a move that gains by its
/// estimate is judged by the rules.
///
/// No round trip is longer than `longest`, or than the longest that one of the runs takes alone. A run with
/// no lawful round trip is stranded. Throws Cancelled.
std::vector<DatedRoundTrip> joinRuns(const DatedCompany& company, const Itineraries& itineraries,
                                     std::span<const Run* const> runs, Minutes longest, const Watch& watch);

} // namespace homeward
