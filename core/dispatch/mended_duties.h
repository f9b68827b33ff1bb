#pragma once

#include "dispatch/mended_timeline.h"

namespace homeward {

/// What MendedTimeline is to round trips, for dates whose rosters have duties. A day that has begun is
/// patched leg by leg, and later days take the duties of their kind. Work stays with its crew where it can,
/// and so do duties that were split or lent to another depot. Nobody is given other work. Throws Cancelled.
roster::Timeline withCurrentDuties(const Operation& operation, const MendedTimeline::Scope& scope,
                                   const Watch& watch);

} // namespace homeward
