#include "rota/figures.h"

#include "labour/rulebook.h"
#include "labour/work_log.h"
#include "network/date_set.h"

#include <numeric>

namespace homeward::rota {
namespace {

constexpr int saturdayOfWeek = 5;

int rowsToHold(long long work, long long mostInARow) {
    return work > 0 && mostInARow > 0 ? static_cast<int>((work + mostInARow - 1) / mostInARow) : 0;
}

class RowBounds {
public:
    RowBounds(const Week& week, Kind kind) : week_(week), rules_(week.rules()), kind_(kind) {
        for (int duty = 0; duty < week.count(); ++duty) {
            const Interval away = week.duties()[duty].away(rules_);
            for (int weeks = -2; weeks <= 1; ++weeks) {
                times_.push_back({{away.begins + weeks * oneWeek, away.ends + weeks * oneWeek},
                                  week.dayOf(duty) + weeks * daysInWeek});
            }
        }
    }

    int largest() const {
        int most = byWeeklyRest();
        for (int day = 0; day < daysInWeek; ++day) {
            most = std::max(most, atWorkOn(day));
        }
        for (const DatedRoundTrip& duty : week_.duties()) {
            most = std::max(most, takenAt(duty.away(rules_).begins));
        }
        for (const labour::Rule& rule : labour::rulebook()) {
            most = std::max(most, rule.isOn(rules_) ? byRule(rule) : 0);
        }
        return most;
    }

private:
    struct DutyTime {
        Interval away;
        int day = 0;
    };

    /// At work, or resting after it.
    int takenAt(Moment moment) const {
        return static_cast<int>(std::ranges::count_if(times_, [&](const DutyTime& each) {
            return each.away.begins <= moment && moment < each.away.ends + rules_.rest;
        }));
    }

    /// The day's own duties, and the earlier ones whose crews are still out and can take none of those.
    int atWorkOn(int day) const {
        const Interval date = week_.zone().intervalOf(DateRange::of(week_.monday() + Days(day)));
        Moment lastStart = date.begins;
        int count = 0;
        for (const DutyTime& each : times_) {
            if (each.day == day && each.away.overlap(date) > Minutes(0)) {
                lastStart = std::max(lastStart, each.away.begins);
                ++count;
            }
        }
        return count + static_cast<int>(std::ranges::count_if(times_, [&](const DutyTime& each) {
                   return each.day < day && each.away.begins < date.begins && each.away.ends > date.begins &&
                          each.away.ends + rules_.rest > lastStart;
               }));
    }

    int byWeeklyRest() const {
        Minutes taken{};
        for (const DatedRoundTrip& duty : week_.duties()) {
            taken += duty.away(rules_).length() + rules_.rest;
        }
        const Minutes between = std::max(rules_.rest, rules_.weeklyRest.value_or(Minutes(0)));
        return rowsToHold(taken.count() * (labour::longestStretch + between).count(),
                          Minutes(oneWeek).count() * (labour::longestStretch + rules_.rest).count());
    }

    long long total(labour::Measure measure) const {
        const labour::Horizon horizon(DateRange::weekOf(week_.monday()), rules_);
        Minutes sum{};
        for (const DatedRoundTrip& duty : week_.duties()) {
            sum += labour::WorkLog({{&duty, true}}, {}, horizon, week_.zone())
                       .sumIn(measure, duty.away(rules_))
                       .amount;
        }
        return sum.count();
    }

    int byFreeDays(labour::FreeDayCount family, int wanted) const {
        int taken = 0;
        for (int day = 0; day < daysInWeek; ++day) {
            int most = 0;
            for (int part = 0; part < family.days && family.firstDays.has(day); ++part) {
                most = std::max(most, atWorkOn((day + part) % daysInWeek));
            }
            taken += most;
        }
        const int weeks = family.per == labour::FreeDayCount::Per::FourWeeks ? 4 : 1;
        // A fixed row is the same in all four weeks, so there the count is no bound but a bar.
        return weeks > 1 && kind_ == Kind::Fixed
                   ? 0
                   : rowsToHold(1LL * taken * weeks, family.firstDays.count() * weeks - wanted);
    }

    int byRule(const labour::Rule& rule) const {
        const long long most = rule.in(rules_).count();
        const auto byFamily = labour::Overloaded{
            [&](labour::CalendarWindow family) {
                return rowsToHold(total(family.measure) * family.weeks, most);
            },
            [&](labour::AverageWeek family) { return rowsToHold(total(family.measure), most + 1); },
            [&](labour::RollingWindow family) {
                return family.needsNightWork ? 0
                                             : rowsToHold(total(family.measure) * family.length.count(),
                                                          most * Minutes(oneWeek).count());
            },
            [&](labour::FreeDayCount family) { return byFreeDays(family, static_cast<int>(most)); },
            [](auto) { return 0; },
        };
        return std::visit(byFamily, rule.family);
    }

    const Week& week_;
    const labour::RuleSet& rules_;
    Kind kind_;
    std::vector<DutyTime> times_; ///< Of this week, the next and the two before.
};

} // namespace

Minutes Figures::meanPaid() const {
    return std::accumulate(paid.begin(), paid.end(), Minutes(0)) /
           std::max<std::ptrdiff_t>(1, std::ssize(paid));
}

Figures figuresOf(const Rota& rota, const Week& week) {
    Figures figures;
    int pairs = 0;
    for (int row = 0; row < rota.size(); ++row) {
        DateSet away;
        Minutes& paid = figures.paid.emplace_back();
        Moment dayBefore = Moment::min();
        for (int day = -daysInWeek; day < 2 * daysInWeek; ++day) {
            const int weeks = (day + daysInWeek) / daysInWeek - 1;
            const DatedRoundTrip* duty =
                week.dutyIn(rota.rows[rota.rowAfter(row, weeks)], day - weeks * daysInWeek);
            if (duty == nullptr) {
                dayBefore = Moment::min();
                continue;
            }
            const Interval time{duty->away(week.rules()).begins + weeks * oneWeek,
                                duty->away(week.rules()).ends + weeks * oneWeek};
            away.add(week.zone().datesOf(time));
            paid += weeks == 0 ? duty->duty->paid : Minutes(0);
            if (weeks == 0 && dayBefore != Moment::min()) {
                figures.startChange += std::chrono::abs(time.begins - dayBefore - oneDay);
                ++pairs;
            }
            dayBefore = time.begins;
        }
        const auto isAway = [&](int day) { return away.contains(week.monday() + Days(day)); };
        const auto isOff = [&](int day) { return !isAway(day) && !rota.rows[row].cells[day].isSpare; };
        int daysOff = 0;
        for (int day = 0; day < daysInWeek; ++day) {
            daysOff += isOff(day) ? 1 : 0;
            figures.loneDaysOff += isOff(day) && isAway(day - 1) && isAway(day + 1) ? 1 : 0;
        }
        figures.fewestDaysOff = std::min(figures.fewestDaysOff, daysOff);
        figures.weekendsOff += isOff(saturdayOfWeek) && isOff(saturdayOfWeek + 1) ? 1 : 0;
    }
    figures.startChange /= std::max(1, pairs);
    return figures;
}

int leastRows(const Week& week, Kind kind) {
    return RowBounds(week, kind).largest();
}

int crewsWithAbsence(int rows, int leave, int illPercent) {
    constexpr long long workingDays = 260;
    return rowsToHold(rows * workingDays * 100, (workingDays - leave) * (100 - illPercent));
}

} // namespace homeward::rota
