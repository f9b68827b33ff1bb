#pragma once

#include "duties/checker.h"

namespace homeward::duties {

/// A plan, laid out on its day and judged.
struct JudgedDay {
    /// The plan must fit the day.
    JudgedDay(ServiceDay itsDay, DayPlan itsPlan)
        : day(std::move(itsDay)), plan(std::move(itsPlan)), schedule(scheduleOf(day, plan)),
          verdict(check(day, schedule)) {}

    ServiceDay day;
    DayPlan plan;
    Schedule schedule;
    Verdict verdict;

    bool isCovered() const { return schedule.uncovered.empty() && schedule.unreached.empty(); }
};

} // namespace homeward::duties
