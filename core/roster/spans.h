#pragma once

#include "roster/checker.h"

// Any dates of a timeline, read as one roster.

namespace homeward::roster {

/// Some of its dates, as a roster of their own.
Roster partOf(const Roster& whole, DateRange dates);

/// The parts of some dates that no roster holds, in order.
std::vector<DateRange> gapsIn(const Timeline& timeline, DateRange dates);

/// What is stored for dates that have no gap. It has the rules of the first roster among them.
Roster spanOf(const Timeline& timeline, DateRange dates);

/// The breaches on the dates of such a span, each as its own roster's rules and whole dates give it.
std::vector<Breach> checkSpan(const Roster& span, const Timeline& timeline);

} // namespace homeward::roster
