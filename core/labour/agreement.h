#pragma once

#include "schedule/rules.h"

#include <algorithm>

namespace homeward::labour {

/// The company's terms for a duty, and what its work costs. docs/duties.md explains each.
struct Agreement {
    Minutes dayStarts = std::chrono::hours(3);
    Minutes changeTime{5};
    Limit maxStand = std::chrono::hours(1);
    int maxPieces = 3;
    Limit maxTransfer = std::nullopt;
    int layoverPercent = 0;
    Minutes mealBreak{30};
    Limit mealAfter = std::nullopt;
    Minutes mealNotBefore{0};
    Limit unpaidGap = std::chrono::hours(2);
    Limit maxWorked = std::nullopt;
    int maxSplits = 100; ///< In per cent of a day's duties.
    Minutes minPaid{0};
    Limit overtimeAfter = std::nullopt;
    int overtimePercent = 50;
    Minutes dutyCost = std::chrono::hours(1);
    Minutes busCost = std::chrono::hours(8);

    Minutes paidFor(Minutes worked) const {
        const Minutes overtime = std::max(Minutes(0), worked - overtimeAfter.value_or(worked));
        return std::max(minPaid, worked) + overtime * overtimePercent / 100;
    }

    bool operator==(const Agreement&) const = default;
};

/// Values to start from.
Agreement townAgreement();
Agreement coachAgreement();

} // namespace homeward::labour
