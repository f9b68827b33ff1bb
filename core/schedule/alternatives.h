#pragma once

#include "schedule/plan.h"

namespace homeward {

/// A round trip that a departure could be part of, and the best plan with that round trip pinned.
struct Alternative {
    RoundTrip roundTrip;
    std::optional<Figures> figures; ///< Nothing if it leaves some other departure without a partner.
};

/// The partners that the rules and the other pins allow a departure, each from its better depot, and for a
/// surplus departure also its best ride. The best plan comes first. Each costs a solve, so only the `most`
/// partners with the shortest time away are tried.
std::vector<Alternative> alternatives(const Request& request, Terminal from, int departure, int most,
                                      const Watch& watch = {});

} // namespace homeward
