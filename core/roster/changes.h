#pragma once

#include "roster/roster.h"

namespace homeward::roster {

/// A round trip that went to another crew, has other times, is new (`before` is absent) or is gone (`after`
/// is).
struct Change {
    DatedRoundTrip roundTrip;
    std::optional<CrewId> before;
    std::optional<CrewId> after;
    bool isRetimed = false;
};

/// For each round trip of `now`, its index in `old` if it is there. It is the same as long as its first drive
/// is the same trip, and it leaves the same depot on the same date.
std::vector<std::optional<int>> sameRoundTrips(const Roster& old, const Roster& now);

/// A repaired roster keeps the ids of the old one's crews.
std::vector<Change> changesBetween(const Roster& old, const Roster& repaired);

} // namespace homeward::roster
