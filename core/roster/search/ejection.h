#pragma once

#include "roster/search/staffing.h"

namespace homeward::roster {

enum class Shuffling { Off, On };

/// The guided ejection search, as vehicle routing uses it to do without a route. It places a pool of round
/// trips that have no crew:
///
///     while the pool is not empty and steps are left:
///         take a round trip from the pool, and give it to a crew that can take it
///         if none can, raise its price, and give it to the crew that must lose the least in prices for it
///         put what that crew loses in the pool
///         if shuffling, make some random cross exchanges
///
/// Prices make the hard round trips stay and the easy ones move, which keeps the search from going round in
/// circles. It ends on the best state that it met, and gives what is left of the pool.
std::vector<int> absorb(Staffing& staffing, std::vector<int> pool, long long steps, Shuffling shuffling);

/// Removes a crew, if the others can absorb all its work. Otherwise nothing changes.
bool doWithout(Staffing& staffing, std::ptrdiff_t crew, long long steps);

} // namespace homeward::roster
