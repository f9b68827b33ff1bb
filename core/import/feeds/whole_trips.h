#pragma once

#include "import/feeds/stop_times.h"

namespace homeward::gtfs {

/// Each trip of the feed from its first call to its last. It streams stop_times.txt. Throws
/// Refusal and Cancelled.
std::vector<Crossing> findWholeTrips(const Feed& feed, const Watch& watch = {});

} // namespace homeward::gtfs
