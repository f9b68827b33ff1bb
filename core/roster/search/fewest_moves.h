#pragma once

#include "roster/search/staffing.h"

namespace homeward::roster {

/// To cover one more round trip is worth no more moves than these.
inline constexpr int worthOfCover = 40;

/// Places a pool of round trips with the fewest **moves**: round trips that leave the crew that the roster
/// gave them. Among those it prefers fewer crews touched, and then fewer days off lost.
///
/// It anneals. A step forces a round trip on a crew and finds crews for what that pushes out, or swaps two
/// crews' work within a few days of the trouble. It ends on the best state that it met, and gives what is
/// left of the pool.
std::vector<int> placeWithFewestMoves(Staffing& staffing, std::vector<int> pool, long long steps);

} // namespace homeward::roster
