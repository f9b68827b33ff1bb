#pragma once

#include "roster/roster.h"

namespace homeward::roster {

/// A number of crews below which the depot's round trips cannot all be covered, whoever has them now. It
/// ignores absences and other rosters, which can only call for more. It is quick: boundByPrices() is often
/// higher.
int lowerBound(const Roster& roster, DepotId depot);

} // namespace homeward::roster
