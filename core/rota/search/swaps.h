#pragma once

#include "assignment/watch.h"
#include "cutting/random.h"
#include "rota/search/layout.h"

namespace homeward::rota {

/// One cooling. Temperatures are in points of cost.
struct Chill {
    long long moves = 0;
    double hot = 0;
    double cold = 0;
    /// What a point of fault costs at first. It rises while there is more fault than is `bearable`, and falls
    /// while there is not.
    double priceOfFault = 0;
    long long bearable = 0;
    bool stopsOnceBearable = false;
};

/// Anneals by one move: two rows exchange one to seven days in a row. Gives the best that it met. Throws
/// Cancelled.
Layout swapDays(Layout layout, const Chill& chill, std::uint64_t seed, const Watch& watch);

/// Puts a duty into the best of some free cells of its day. False if there is none.
bool place(Layout& layout, int duty, int mostTried, cutting::Random& random);

/// Takes out the duties that are most at fault, until the fault is down to `enough`.
void dropFaults(Layout& layout, long long enough);

} // namespace homeward::rota
