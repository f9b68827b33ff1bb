#pragma once

#include "duties/day_plan.h"

namespace homeward::duties {

/// 101 on a weekday, 601 on a Saturday and 701 on a Sunday. A day of a hundred duties starts from 1001.
int firstDutyNumber(Date date, std::size_t duties);

/// Names the blocks, and the duties that `isCovered` marks. Each takes the name of the old one with which it
/// shares the most parts, if that is free. The others take the lowest free numbers, in the plan's order.
void giveNames(DayPlan& plan, const std::vector<bool>& isCovered, const DayPlan& old, Date date);

/// The lowest number that no duty of the plan has.
std::string freeDutyName(const DayPlan& plan, Date date);

} // namespace homeward::duties
