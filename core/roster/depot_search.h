#pragma once

#include "roster/roster.h"

// The search for one depot's crews. `effort` scales its budget, and both searches throw Cancelled.

namespace homeward::roster {

/// Gives the depot's round trips to its listed crews, or else to as few numbered ones as it can.
void staffDepot(Roster& roster, Terminal depot, double effort, const Watch& watch);

/// Keeps the crews that round trips have where it can. `gone` lists those that are no longer to be given
/// work.
void repairDepot(Roster& roster, Terminal depot, Date from, const std::vector<int>& gone, double effort,
                 const Watch& watch);

/// A lower bound, whoever has the round trips now.
int boundOnCrews(Roster roster, Terminal depot);

} // namespace homeward::roster
