#pragma once

#include "import/feeds/stop_times.h"

namespace homeward::gtfs {

/// Each trip of the feed from its first call to its last. It streams stop_times.txt. Throws
/// Refusal and Cancelled.
std::vector<Crossing> findWholeTrips(const Feed& feed, const Watch& watch = {});

/// Makes one trip of whole trips that the feed links, where they run on the same days. A journey ends where
/// the next trip would take it back to a place that it has left.
std::vector<Crossing> joinLinkedTrips(const Feed& feed, const std::vector<Crossing>& trips);

/// A trip that leaves before the one that it continues has arrived belongs to a later service day. This gives
/// such trips their days, and their crossings the arrival to match. Throws Refusal and Cancelled.
void dateContinuations(const Feed& feed, std::vector<Crossing>& crossings, const Watch& watch);

} // namespace homeward::gtfs
