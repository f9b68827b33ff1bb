// The rules that count rests and days at home. Outside the work that is known, a crew is taken to be at
// home: the roster that later fills those days is judged with this one.

#include "labour/judge.h"

#include <algorithm>

namespace homeward::labour {
namespace {

/// A rest counts in each window that it touches, and once for each time that it holds the weekly rest.
int weeklyRestsIn(const WorkLog& log, Interval window, int enough) {
    const Minutes weeklyRest = std::max(*log.rules().weeklyRest, Minutes(1));
    long long count = 0;
    for (int index = 0; index <= log.count() && count < enough; ++index) {
        if (const Interval home = log.homeBefore(index); home.overlap(window) > Minutes(0)) {
            count += home.length() / weeklyRest;
        }
    }
    return static_cast<int>(std::min<long long>(count, enough));
}

/// Those in the window, and those that bound the times at home at its two ends.
Parties partiesAround(const WorkLog& log, Interval window) {
    int first = 0;
    while (first + 1 < log.count() && log.away(first + 1).begins <= window.begins) {
        ++first;
    }
    int last = first;
    while (last + 1 < log.count() && log.away(last).ends < window.ends) {
        ++last;
    }
    return allFrom(first, last);
}

/// Says whether it reported a shortfall that several round trips make.
bool judgeFreeDays(WorkLog& log, const Rule& rule, FreeDayCount family, DateRange window, int wanted) {
    int occasions = 0;
    int free = 0;
    Parties parties;
    for (Date first = window.first; first + Days(family.days) <= window.end; ++first) {
        if (!family.firstDays.has(weekdayOf(first))) {
            continue;
        }
        const Interval occasion = log.zone().intervalOf({first, first + Days(family.days)});
        bool isFree = true;
        for (int index = 0; index < log.count() && log.away(index).begins < occasion.ends; ++index) {
            if (log.away(index).overlap(occasion) > Minutes(0)) {
                isFree = false;
                parties.insert(index);
            }
        }
        ++occasions;
        free += isFree ? 1 : 0;
    }
    // Four weeks from a Sunday hold only three whole weekends, so no more can be asked than there are.
    return log.report(rule, log.zone().startOf(window.first), std::min(wanted, occasions) - free, parties) &&
           parties.size() > 1;
}

} // namespace

void judge(WorkLog& log, const Rule& rule, WeeklyRestCount /*family*/) {
    if (!log.rules().weeklyRest || log.count() == 0) {
        return;
    }
    const DateRange weeks = log.horizon().countedWeeks(rule);
    std::vector<DateRange> reported;
    for (int fortnights = 1; fortnights * daysInFortnight <= weeks.days(); ++fortnights) {
        const Days length(fortnights * daysInFortnight);
        const int wanted = fortnights * rule.in(log.rules()).count();
        for (Date monday = weeks.first; monday + length <= weeks.end; monday += Days(daysInWeek)) {
            const DateRange dates{monday, monday + length};
            const Interval window = log.zone().intervalOf(dates);
            const int missing = wanted - weeklyRestsIn(log, window, wanted);
            // The shortest window that shows a missing rest speaks for those that overlap it.
            const bool isKnown = std::ranges::any_of(
                reported, [&](DateRange old) { return old.first < dates.end && dates.first < old.end; });
            if (missing == 0 || isKnown) {
                continue;
            }
            if (const Parties parties = partiesAround(log, window);
                log.report(rule, window.begins, missing, parties) && parties.size() > 1) {
                reported.push_back(dates);
            }
        }
    }
}

void judge(WorkLog& log, const Rule& rule, FreeDayCount family) {
    const int wanted = rule.in(log.rules()).count();
    if (family.per == FreeDayCount::Per::CalendarWeek) {
        for (Date monday = mondayOf(log.dates().first); monday < log.dates().end;
             monday += Days(daysInWeek)) {
            judgeFreeDays(log, rule, family, {monday, monday + Days(daysInWeek)}, wanted);
        }
        return;
    }
    // The shortest run of rosters that falls short speaks for the longer ones.
    for (const DateRange run : log.horizon().runs(rule)) {
        if (judgeFreeDays(log, rule, family, run, run.days() / daysInFourWeeks * wanted)) {
            return;
        }
    }
}

} // namespace homeward::labour
