#pragma once

#include "labour/work_log.h"

namespace homeward::labour {

/// Reports to the log each rule of the rulebook that its work breaks.
void judge(WorkLog& log);

// One for each family, given a rule of that family that is on.

void judge(WorkLog& log, const Rule& rule, InShift family);
void judge(WorkLog& log, const Rule& rule, WithoutBreak family);
void judge(WorkLog& log, const Rule& rule, BreaksInShift family);
void judge(WorkLog& log, const Rule& rule, BetweenShifts family);
void judge(WorkLog& log, const Rule& rule, RollingWindow family);
void judge(WorkLog& log, const Rule& rule, CalendarWindow family);
void judge(WorkLog& log, const Rule& rule, AverageWeek family);
void judge(WorkLog& log, const Rule& rule, WeeklyRestCount family);
void judge(WorkLog& log, const Rule& rule, FreeDayCount family);

/// Whether a leg by itself is over a limit between breaks, and lists too few breaks or has them too far
/// apart. That is for the timetable to mend, so it is no breach of the roster.
bool needsBreakOnTheWay(const DatedLeg& leg, const RuleSet& rules);

} // namespace homeward::labour
