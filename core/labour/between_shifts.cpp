// The rules on the gaps in a crew's work: layovers, rests, weekly rests and the time at which work starts.

#include "labour/judge.h"
#include "labour/rulebook.h"

namespace homeward::labour {
namespace {

using Shift = WorkLog::Shift;

/// The round trip that came home last before this one, which need not be the one that left last.
int lastHomeBefore(const WorkLog& log, int index) {
    int last = index - 1;
    while (log.away(last).ends != log.homeBefore(index).begins) {
        --last;
    }
    return last;
}

bool followsWeeklyRest(const WorkLog& log, int index) {
    return log.rules().weeklyRest && log.homeBefore(index).length() >= *log.rules().weeklyRest;
}

/// Without a limit on shifts, round trips may not share one. Two duties never do.
bool needsRestBefore(const WorkLog& log, int index) {
    return index > 0 && (!log.rules().maxShift || (log.roundTrip(index).isWholeDuty() &&
                                                   log.roundTrip(lastHomeBefore(log, index)).isWholeDuty()));
}

/// The plan had a rest before it, which judgeRests() measures.
bool followsShortRest(const WorkLog& log, int index) {
    return log.homeBefore(index).length() > Minutes(0) &&
           std::ranges::binary_search(log.shifts(), log.away(index).begins, {},
                                      [](const Shift& shift) { return shift.duty.begins; });
}

void judgeLayovers(WorkLog& log, const Rule& rule) {
    const RuleSet& rules = log.rules();
    for (int index = 0; index < log.count(); ++index) {

        if (const Minutes atHome = log.homeBefore(index).length();
            !needsRestBefore(log, index) && atHome < rules.shortestRest() && !followsShortRest(log, index)) {
            log.report(rule, log.roundTrip(index).departs(),
                       rules.minLayover - (rules.signOff + atHome + rules.signOn),
                       {lastHomeBefore(log, index), index});
        }
        // In a duty, the layover is the bus's.
        if (log.roundTrip(index).duty) {
            continue;
        }
        const DatedLeg* lastTrip = nullptr;
        Minutes transfers{};
        for (const DatedLeg& leg : log.roundTrip(index).legs) {
            if (leg.kind == DatedLeg::Kind::Transfer) {
                transfers += leg.arrives - leg.departs;
                continue;
            }
            if (lastTrip != nullptr) {
                log.report(rule, lastTrip->arrives,
                           rules.minLayover - (leg.departs - lastTrip->arrives - transfers), {index});
            }
            lastTrip = &leg;
            transfers = {};
        }
    }
}

void judgeRests(WorkLog& log, const Rule& rule) {
    const RuleSet& rules = log.rules();
    // Only what really happened can bring two shifts so close.
    for (std::size_t next = 1; next < log.shifts().size(); ++next) {
        const Shift& before = log.shifts()[next - 1];
        const Shift& shift = log.shifts()[next];
        if (const int index = shift.legs.front().roundTrip;
            shift.startsAtHome && !needsRestBefore(log, index)) {
            log.report(rule, shift.duty.begins, rules.shortestRest() - (shift.duty.begins - before.duty.ends),
                       {before.legs.back().roundTrip, index});
        }
    }
    for (int index = 0; index < log.count(); ++index) {
        if (needsRestBefore(log, index)) {
            log.report(rule, log.roundTrip(index).departs(),
                       rules.shortestRest() - log.homeBefore(index).length(),
                       {lastHomeBefore(log, index), index});
        }
        // A change of the clocks can cut into a rest that the plan counted on.
        const std::vector<DatedLeg>& legs = log.roundTrip(index).legs;
        for (std::size_t next = 1; next < legs.size(); ++next) {
            const Minutes rest = legs[next].signsOn(rules) - legs[next - 1].signsOff(rules);
            if (legs[next].followsRest) {
                log.report(rule, legs[next - 1].arrives, rules.shortestRest() - rest, {index});
            }
        }
    }
}

/// A shift uses the allowance once, whether it is too long, or the rest after it is too short, or both.
void countReducedRests(WorkLog& log) {
    const RuleSet& rules = log.rules();
    const std::vector<Shift>& shifts = log.shifts();
    int used = 0;
    int firstOfStretch = 0;
    for (auto shift = shifts.begin(); shift != shifts.end(); ++shift) {
        if (shift->startsAtHome && followsWeeklyRest(log, shift->legs.front().roundTrip)) {
            used = 0;
            firstOfStretch = shift->legs.front().roundTrip;
        }
        const auto next = std::next(shift);
        const bool restIsShort = next != shifts.end() && next->duty.begins - shift->duty.ends < rules.rest;
        if (restIsShort || !within(shift->duty.length(), rules.maxShift)) {
            const int last = restIsShort ? next->legs.front().roundTrip : shift->legs.back().roundTrip;
            log.report(ruleNamed("reduced_rests"), shift->duty.begins, ++used - rules.reducedRests,
                       allFrom(firstOfStretch, last));
        }
    }
}

/// A rest belongs to the week in which it begins.
void countReducedRestsByWeek(WorkLog& log) {
    const std::vector<Shift>& shifts = log.shifts();
    std::map<Date, std::vector<const Shift*>> byWeek;
    for (std::size_t next = 1; next < shifts.size(); ++next) {
        const Shift& shift = shifts[next - 1];
        if (shifts[next].duty.begins - shift.duty.ends < log.rules().rest) {
            auto& cutShort = byWeek[mondayOf(log.zone().dateAt(shift.duty.ends))];
            cutShort.push_back(&shift);
            log.report(ruleNamed("reduced_rests"), shift.duty.ends,
                       static_cast<int>(cutShort.size()) - log.allowances().reducedRests,
                       allFrom(cutShort.front()->legs.back().roundTrip, shifts[next].legs.front().roundTrip));
        }
    }
}

void judgeWeeklyRests(WorkLog& log, const Rule& rule) {
    for (int first = 0, next = 1; next <= log.count(); ++next) {
        if (followsWeeklyRest(log, next)) {
            const Moment due = log.away(first).begins + longestStretch;
            log.report(rule, due, log.homeBefore(next).begins - due, allFrom(first, next - 1));
            first = next;
        }
    }
}

/// In elapsed time: the body does not follow a change of the clocks overnight.
void judgeStarts(WorkLog& log, const Rule& rule, BetweenShifts family) {
    const auto areBound = [&](Moment first, Moment second) {
        return second - first < driftHorizon ||
               (family == BetweenShifts::StartChange &&
                log.zone().dateAt(second) == log.zone().dateAt(first) + Days(1));
    };
    const Shift* before = nullptr;
    for (const Shift& shift : log.shifts()) {
        if (!shift.startsAtHome) {
            continue;
        }
        if (before != nullptr && areBound(before->duty.begins, shift.duty.begins)) {
            const Minutes drift = std::chrono::abs(shift.duty.begins - before->duty.begins - oneDay);
            log.report(rule, shift.duty.begins, drift - rule.in(log.rules()).length(),
                       allFrom(before->legs.front().roundTrip, shift.legs.front().roundTrip));
        }
        before = &shift;
    }
}

} // namespace

void judge(WorkLog& log, const Rule& rule, BetweenShifts family) {
    switch (family) {
    case BetweenShifts::Layover: judgeLayovers(log, rule); break;
    case BetweenShifts::Rest:
        judgeRests(log, rule);
        if (const Allowances taken = log.allowances(); taken.reducedRests > 0 && taken.countsRestsByWeek) {
            countReducedRestsByWeek(log);
        } else if (taken.reducedRests > 0) {
            countReducedRests(log);
        }
        break;
    case BetweenShifts::WeeklyRest: judgeWeeklyRests(log, rule); break;
    case BetweenShifts::StartDrift:
    case BetweenShifts::StartChange: judgeStarts(log, rule, family); break;
    }
}

} // namespace homeward::labour
