#pragma once

#include "roster/make_roster.h"

#include <mutex>

// The search for one depot's crews.
//
// The problem is to split round trips into the fewest lawful workloads. It holds bin packing, so this is a
// heuristic, and its result is shown beside lowerBound():
//
//     give each round trip, in order of time, to the first crew that can take it      (staffing.h)
//     while there are more crews than the bound:
//         empty the least used, and place its work with the others                    (ejection.h)
//         if that fails within the budget, take the crew back and stop
//     free the days that crews wish for                                               (wishes.h)
//     place the next days' round trips too, so that the next roster can follow on     (look_ahead.h)
//     even out the loads                                                              (balancing.h)
//
// A repair starts from the crews that the round trips have, and places what they cannot keep
// (widening.h). The budgets are in steps, each a test of one workload, so the time grows
// with the size of the input and the result does not depend on the machine.

namespace homeward::roster {

/// Joins the progress of depots that are searched at the same time.
class Progress {
public:
    /// A silent one only passes on a cancellation.
    Progress(const Roster& roster, const Watch& watch, bool isSilent = false);

    const Watch& watch() const { return watch_; }

    /// Throws Cancelled.
    void report(DepotId depot, long long done, long long all);

private:
    const Watch& watch_;
    bool isSilent_;
    std::mutex mutex_;
    ById<DepotId, long long> sizes_; ///< In round trips.
    ById<DepotId, long long> done_;
};

/// What became of the depot's open round trips, by their indices in the roster.
struct DepotResult {
    struct Share {
        CrewId crew; ///< noCrew for one that is yet to be numbered.
        std::vector<int> roundTrips;
    };

    std::vector<Share> shares;
    std::vector<int> uncovered;
    Need need;
};

/// Gives the depot's round trips to its listed crews, or else to as few numbered ones as it can. Of the order
/// it reads the other rosters, the round trips ahead and the effort. Throws Cancelled.
DepotResult staffDepot(const Roster& roster, DepotId depot, const Order& order, Progress& progress);

/// Keeps the crews that round trips have where it can. `closed` lists those that are no longer to be given
/// work. Throws Cancelled.
DepotResult repairDepot(const Roster& roster, DepotId depot, const Order& order,
                        const std::vector<CrewId>& closed, Progress& progress);

} // namespace homeward::roster
