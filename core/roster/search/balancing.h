#pragma once

#include "roster/fairness.h"
#include "roster/search/staffing.h"

namespace homeward::roster {

/// Evens out time away, nights and weekend days among the open crews, in proportion to their days present.
/// It is a descent by random cross exchanges on the sum of the squared loads, which is least when they are
/// even. Swaps that change nothing in it are made too, to move on across a plateau.
///
/// Before that, a descent of the same kind gives crews the weekends off that keep them ahead for the year,
/// and those are not traded for even loads.
void balance(Staffing& staffing, const ById<CrewId, Unsocial>& carried, long long tries);

} // namespace homeward::roster
