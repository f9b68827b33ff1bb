#pragma once

#include "roster/search/staffing.h"

namespace homeward::roster {

/// Places a pool by moves near it. The days on which work may move widen one at a time, up to a week on
/// either side, and no round trip is covered for more moves than it is worth. Gives what is left.
std::vector<int> placeNearby(Staffing& staffing, std::vector<int> pool, long long steps);

} // namespace homeward::roster
