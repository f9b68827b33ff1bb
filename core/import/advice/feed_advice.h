#pragma once

#include "import/feeds/feed.h"
#include "project/imported.h"

#include <functional>

namespace homeward {

/// Reads a feed with the answers `from`, `to`, `depots`, `date`, `agency` and `route`. Throws Refusal.
using FeedReading = std::function<Imported(const Answers&)>;

/// Throws Refusal. Its advice, and that of the remarks, has been tried.
Imported importWithAdvice(const gtfs::Feed& feed, const FeedReading& read, const Answers& answers);

} // namespace homeward
