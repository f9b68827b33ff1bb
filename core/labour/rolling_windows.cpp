// The limits in a window that opens with a shift. No other window of that length holds more.

#include "labour/judge.h"

namespace homeward::labour {
namespace {

bool touchesNight(const WorkLog& log, Interval duty) {
    const DateRange dates = log.zone().datesOf(duty);
    // A night that begins before midnight reaches into the next date.
    for (Date date = dates.first - Days(1); date < dates.end; ++date) {
        const LocalTime falls = date + log.rules().nightStarts;
        if (duty.overlap({log.zone().fromLocal(falls), log.zone().fromLocal(falls + nightLength)}) >
            Minutes(0)) {
            return true;
        }
    }
    return false;
}

} // namespace

void judge(WorkLog& log, const Rule& rule, RollingWindow family) {
    Moment reportedUpTo = Moment::min();
    for (const WorkLog::Shift& shift : log.shifts()) {
        if (shift.duty.begins < reportedUpTo || (family.isForNightShifts && !touchesNight(log, shift.duty))) {
            continue;
        }
        const Interval window{shift.duty.begins, shift.duty.begins + family.length};
        const WorkLog::Sum sum = log.sumIn(family.measure, window);
        // One report covers its window, unless a single round trip is the cause and others may add to it.
        if (log.report(rule, window.begins, sum.amount - rule.in(log.rules()).length(), sum.parties) &&
            sum.parties.size() > 1) {
            reportedUpTo = window.ends;
        }
    }
}

} // namespace homeward::labour
