#pragma once

#include "pairing/dated_line.h"
#include "pairing/pairing.h"

namespace homeward {

/// Puts each run of a line into one round trip.
///
///  1. Pins hold wherever both their runs do.
///  2. A week that is like those on either side keeps the round trips of its plan.
///  3. The other weeks are paired afresh, and so are the days around a planned round trip that a settled run
///     or a change of the clocks has broken. Two runs may be paired within the larger of their weeks' caps.
///     As many pairs are made as can be, at the least total time away, and ties go to the usual plan.
///  4. A run that is left over gets the ride that brings its crew home soonest, or else is stranded.
///
/// Only runs that are near each other are compared, so the work grows as the days do. Throws Cancelled.
Pairing pairRuns(const DatedLine& line, DateRange dates, const Settled& settled = {},
                 const Watch& watch = {});

/// The whole weeks whose runs pairRuns() looks at.
DateRange weeksPaired(const DatedLine& line, DateRange dates);

} // namespace homeward
