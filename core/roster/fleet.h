#pragma once

#include "roster/roster.h"

namespace homeward::roster {

/// The most blocks that are under way at once, those of nights away included. Zero without duties.
int fleetOf(const Roster& roster);

} // namespace homeward::roster
