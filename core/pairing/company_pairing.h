#pragma once

#include "pairing/dated_company.h"
#include "pairing/pairing.h"

namespace homeward {

/// Puts each run of a company into one round trip.
///
///  1. Each line is paired by itself, as pairRuns() pairs it, but gives no ride that is not pinned.
///  2. Of the round trips that `settled` prefers, those stay whose runs are all left over and that are still
///     lawful.
///  3. joinRuns() takes the rest, within the largest of the lines' caps.
///
/// Without transfers the one line keeps its rides, and nothing is left to join.
///
/// Lines are paired on several threads, with the same result as on one. Throws Cancelled.
Pairing pairRuns(const DatedCompany& company, DateRange dates, const Settled& settled = {},
                 const Watch& watch = {});

} // namespace homeward
