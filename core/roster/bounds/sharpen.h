#pragma once

#include "assignment/watch.h"
#include "roster/roster.h"

namespace homeward::roster {

/// Raises each depot's bound as far as prices prove with this effort, and works out the bound for any plan.
/// Throws Cancelled.
void sharpenBounds(Roster& roster, double effort, const Watch& watch = {});

} // namespace homeward::roster
