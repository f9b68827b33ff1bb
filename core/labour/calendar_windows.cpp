// The limits on whole dates, by the depot's clock. Work is split at a window's edge.

#include "labour/judge.h"

namespace homeward::labour {

void judge(WorkLog& log, const Rule& rule, CalendarWindow family) {
    const Days week(daysInWeek);
    for (Date monday = mondayOf(log.dates().first) - (family.weeks - 1) * week; monday < log.dates().end;
         monday += week) {
        // A window that ends after the work's last week holds only a part of what the one before it holds.
        const DateRange dates{monday, monday + family.weeks * week};
        if (dates.end - week >= log.dates().end) {
            break;
        }
        const Interval window = log.zone().intervalOf(dates);
        const WorkLog::Sum sum = log.sumIn(family.measure, window);
        log.report(rule, window.begins, sum.amount - rule.in(log.rules()).length(), sum.parties);
    }
}

void judge(WorkLog& log, const Rule& rule, AverageWeek family) {
    for (const DateRange dates : log.horizon().averaged(rule)) {
        const Interval window = log.zone().intervalOf(dates);
        const WorkLog::Sum sum = log.sumIn(family.measure, window);
        if (const int present = log.daysPresent(dates); present > 0) {
            log.report(rule, window.begins, sum.amount * daysInWeek / present - rule.in(log.rules()).length(),
                       sum.parties);
        }
    }
}

} // namespace homeward::labour
