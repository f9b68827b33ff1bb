#pragma once

#include "assignment/watch.h"
#include "schedule/betas.h"

namespace homeward {

/// Departures of one direction that outnumber their partners, so that no plan can serve them all.
struct Proof {
    /// A partner counts if it brings the crew home in under this; with no limit, if it is allowed at all.
    Limit below;

    Terminal from = Terminal::A;
    std::vector<int> departures;
    std::vector<int> partners;

    /// How near the departures come to a further partner. With `below`, the best such round trip, if one is
    /// allowed. Without, the shortest one that each rule keeps out.
    std::vector<RoundTrip> nearMisses;

    /// Other departures that have no partner at all, and would each make a proof alone.
    ByTerminal<std::vector<int>> alsoStranded;
};

/// `matrix` is squaredMatrix(betas), and must hold no plan under `below`.
Proof findProof(const Betas& betas, const assignment::CostMatrix& matrix, Limit below,
                const Watch& watch = {});

} // namespace homeward
