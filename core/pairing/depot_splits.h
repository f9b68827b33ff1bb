#pragma once

#include "schedule/plan.h"

namespace homeward {

/// A plan of a line, known by the depot that drives each departure.
struct DepotSplit {
    std::vector<DepotPin> pins;
    Figures figures;
    int fromA = 0;            ///< Round trips in the period.
    ByTerminal<Minutes> away; ///< The total in a week, for each depot.
};

/// Plans that share the work between the depots in different ways. For each number of round trips from A,
/// they are those that no other that was found beats in both figures, by rising longest.
///
/// No quick exact method is known for a given number. So one depot is made dearer at some times of day, by
/// amounts that are drawn from a fixed seed, and the least sum is found under a falling cap. Empty for a line
/// of over 2,500 departures each way. Throws Cancelled.
std::vector<DepotSplit> depotSplits(const Request& request, const Watch& watch = {});

} // namespace homeward
