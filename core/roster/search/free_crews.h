#pragma once

#include "roster/search/staffing.h"

namespace homeward::roster {

/// Gives each round trip of a pool to a crew that can take it as it is: one that is spare on its date if any
/// can, and then one that is being rung anyway or has the least work. Returns what is left.
std::vector<int> giveToFreeCrews(Staffing& staffing, std::vector<int> pool);

} // namespace homeward::roster
