#pragma once

#include "roster/timeline.h"

#include <span>

namespace homeward::roster {

struct Bus {
    std::string name;
    DepotId depot{};
    DateSet offRoad = {};
    std::string note = {};

    bool operator==(const Bus&) const = default;
};

/// What one bus does: a block or, where the roster has none, a round trip or a hire.
struct BusWork {
    BlockId id;
    DatedLeg first; ///< It is known by this leg.
    DepotId depot{};
    Interval time;
    std::string bus = {}; ///< Empty if none is left.
};

/// Nothing for a leg that needs no bus of its own.
std::optional<BlockId> blockOf(const Roster& roster, const DatedRoundTrip& roundTrip, const DatedLeg& leg);

/// The work that begins on a roster's dates, in order of time, each with a bus of its depot. A choice by
/// hand, a bus off the road or a hire changes only the work that it must.
std::vector<BusWork> busWorkOf(const Roster& roster, const Timeline& others, std::span<const Bus> fleet);

} // namespace homeward::roster
