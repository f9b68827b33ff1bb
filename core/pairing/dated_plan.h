#pragma once

#include "network/dated_round_trip.h"
#include "schedule/plan.h"

namespace homeward {

/// The plan's round trips that leave on some dates, by departure. The solution must have a plan, and the
/// network must be that of its line.
std::vector<DatedRoundTrip> datedRoundTrips(const Solution& solution, const Network& network,
                                            DateRange dates);

} // namespace homeward
