#pragma once

#include "dispatch/repair.h"

// The morning's news, and the repair that it calls for.

namespace homeward {

/// An illness on some dates. A crew that is at work when it begins finishes the leg that it is on.
roster::Absence illnessOf(const roster::Timeline& rosters, const roster::Crew& crew, DateRange dates,
                          Moment now);

/// It begins with the first round trip that reaches into the dates and has yet to leave. With a crew, only
/// that crew's count.
RepairCall callForNews(const roster::Timeline& rosters, DateRange dates, Moment now,
                       const roster::Crew* crew = nullptr);

/// A retimed run belongs to another trip. This tells the rosters that it is the same run, so that a repair
/// leaves it with its crew where it can.
void renumberRun(roster::Timeline& rosters, RunKey run, TripId successor);

} // namespace homeward
