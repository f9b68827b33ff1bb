// The limits in a window that opens with a shift. No other window of that length holds more.

#include "labour/judge.h"

#include <algorithm>

namespace homeward::labour {
namespace {

bool touchesNight(const WorkLog& log, Interval time) {
    const DateRange dates = log.zone().datesOf(time);
    // A night that begins before midnight reaches into the next date.
    for (Date date = dates.first - Days(1); date < dates.end; ++date) {
        const LocalTime falls = date + log.rules().nightStarts;
        if (time.overlap({log.zone().fromLocal(falls), log.zone().fromLocal(falls + log.rules().night())}) >
            Minutes(0)) {
            return true;
        }
    }
    return false;
}

/// `shifts` begin with the one that opens the window.
bool hasNightWork(const WorkLog& log, Interval window, std::span<const WorkLog::Shift> shifts) {
    for (auto shift = shifts.begin(); shift != shifts.end() && shift->duty.begins < window.ends; ++shift) {
        if (touchesNight(log, {shift->duty.begins, std::min(shift->duty.ends, window.ends)})) {
            return true;
        }
    }
    return false;
}

} // namespace

void judge(WorkLog& log, const Rule& rule, RollingWindow family) {
    const std::vector<WorkLog::Shift>& shifts = log.shifts();
    Moment reportedUpTo = Moment::min();
    for (auto shift = shifts.begin(); shift != shifts.end(); ++shift) {
        const Interval window{shift->duty.begins, shift->duty.begins + family.length};
        if (window.begins < reportedUpTo ||
            (family.needsNightWork && !hasNightWork(log, window, {shift, shifts.end()}))) {
            continue;
        }
        const WorkLog::Sum sum = log.sumIn(family.measure, window);
        // One report covers its window, unless a single round trip is the cause and others may add to it.
        if (log.report(rule, window.begins, sum.amount - rule.in(log.rules()).length(), sum.parties) &&
            sum.parties.size() > 1) {
            reportedUpTo = window.ends;
        }
    }
}

} // namespace homeward::labour
