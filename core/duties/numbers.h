#pragma once

#include "duties/day_plan.h"
#include "duties/service_day.h"

namespace homeward::duties {

/// 101 on a weekday, 601 on a Saturday and 701 on a Sunday. A day of a hundred duties starts from 1001, and
/// so does one whose trips have such numbers.
int firstDutyNumber(const ServiceDay& day, std::size_t duties);

/// Names the blocks, and the duties that `isCovered` marks. Each takes the name of the old one with which it
/// shares the most parts, if that is free. The others take the lowest free numbers, in the plan's order.
void giveNames(DayPlan& plan, const std::vector<bool>& isCovered, const DayPlan& old, const ServiceDay& day);

/// The lowest number that no duty of the plan has.
std::string freeDutyName(const DayPlan& plan, const ServiceDay& day);

} // namespace homeward::duties
