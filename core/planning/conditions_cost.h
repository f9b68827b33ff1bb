#pragma once

#include "assignment/watch.h"
#include "pairing/dated_company.h"

namespace homeward {

/// The crews that a month takes with the suggested conditions, and with no condition.
struct ConditionsCost {
    int with = 0;
    int without = 0;
};

/// Makes both rosters, for numbered crews that start rested. Throws Cancelled.
ConditionsCost costOfConditions(const DatedCompany& company, DateRange dates, const Watch& watch = {});

} // namespace homeward
