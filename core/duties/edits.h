#pragma once

#include "duties/day_plan.h"
#include "duties/service_day.h"

// Changes by hand, to a plan that fits its day. Each gives a plan that fits too, and may break a rule.

namespace homeward::duties {

/// Gives some parts of one duty to the duty with a name, or with none to a new one. What that duty has at the
/// time goes the other way. Nothing if either duty is locked.
std::optional<DayPlan> moveParts(const ServiceDay& day, DayPlan plan, const std::vector<Part>& parts,
                                 const std::string& toDuty);

/// The bus with a name takes a part and all that follows it on its own bus, which takes the rest of that
/// bus's day. Nothing if either bus has not the time.
std::optional<DayPlan> swapBlockEnds(const ServiceDay& day, DayPlan plan, Part first,
                                     const std::string& toBlock);

} // namespace homeward::duties
