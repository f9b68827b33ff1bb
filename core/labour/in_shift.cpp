// The rules that bind within one shift, and the allowances that loosen them.

#include "labour/judge.h"
#include "labour/rulebook.h"

#include <algorithm>

namespace homeward::labour {
namespace {

using Shift = WorkLog::Shift;

void countExtendedDays(WorkLog& log, Measure measure, Minutes usual) {
    std::map<Date, std::vector<const Shift*>> byWeek;
    for (const Shift& shift : log.shifts()) {
        if (log.amountIn(measure, shift, shift.duty) > usual) {
            auto& extended = byWeek[mondayOf(log.zone().dateAt(shift.duty.begins))];
            extended.push_back(&shift);
            log.report(ruleNamed("extended_days"), shift.duty.begins,
                       static_cast<int>(extended.size()) - log.allowances().extendedDays,
                       allFrom(*extended.front()->parties.begin(), *shift.parties.rbegin()));
        }
    }
}

/// Lists of legs, each from one break to the next.
std::vector<std::vector<WorkLog::WorkedLeg>> splitAtBreaks(const Shift& shift, Minutes wholeBreak,
                                                           bool maySplit) {
    std::vector<std::vector<WorkLog::WorkedLeg>> parts;
    bool hadFirstPart = false;
    for (const WorkLog::WorkedLeg& worked : shift.legs) {
        const Minutes gap = parts.empty() ? wholeBreak : worked.departs - parts.back().back().arrives;
        if (gap >= (hadFirstPart ? wholeBreak - shortestBreak : wholeBreak)) {
            parts.emplace_back();
            hadFirstPart = false;
        } else if (maySplit && gap >= shortestBreak) {
            hadFirstPart = true;
        }
        parts.back().push_back(worked);
    }
    return parts;
}

Minutes asBreak(Minutes pause) {
    return pause >= shortestBreak ? pause : Minutes(0);
}

bool lacksBreaksOfADay(const Journey& journey, const RuleSet& rules) {
    Minutes breaks = journey.placed.empty() ? asBreak(journey.breaks) : Minutes(0);
    for (const PlacedBreak& each : journey.placed) {
        breaks += asBreak(each.length);
    }
    return ruleNamed("day_breaks").isOn(rules) &&
           breaks < BreaksInShift::dueFor(rules.signOn + journey.duration + rules.signOff - breaks);
}

bool lacksBreakFromWork(const Journey& journey, const RuleSet& rules) {
    const Limit most = ruleNamed("max_unbroken_work").in(rules).limit();
    if (!most) {
        return false;
    }
    if (journey.placed.empty()) {
        const Minutes needed =
            breaksNeeded(rules.signOn + journey.duration - journey.breaks + rules.signOff, *most) *
            shortestBreak;
        const bool fitsWithoutBreak = rules.signOn + journey.duration + rules.signOff <= *most;
        return !fitsWithoutBreak && journey.breaks < std::max(needed, shortestBreak);
    }
    std::vector<Minutes> stretches = journey.stretches(shortestBreak, false, true);
    stretches.front() += rules.signOn;
    stretches.back() += rules.signOff;
    return std::ranges::max(stretches) > *most;
}

} // namespace

void judge(WorkLog& log, const Rule& rule, InShift family) {
    const Minutes most = mostInShift(rule, family, log.rules());
    for (const Shift& shift : log.shifts()) {
        log.report(rule, shift.duty.begins, log.amountIn(family.measure, shift, shift.duty) - most,
                   shift.parties);
    }
    if (family.allowance == InShift::Allowance::ExtendedDays && log.allowances().extendedDays > 0) {
        countExtendedDays(log, family.measure, rule.in(log.rules()).length());
    }
}

void judge(WorkLog& log, const Rule& rule, WithoutBreak family) {
    const RuleSet& rules = log.rules();
    for (const Shift& shift : log.shifts()) {
        for (const auto& part : splitAtBreaks(shift, family.gap.value_or(rules.minBreak),
                                              !family.gap && log.allowances().splitBreaks)) {
            const WorkLog::WorkedLeg& first = part.front();
            const WorkLog::WorkedLeg& last = part.back();
            const Interval atWork{first.departs == shift.legs.front().departs ? shift.duty.begins
                                                                              : first.departs,
                                  last.arrives == shift.legs.back().arrives ? shift.duty.ends : last.arrives};
            Minutes driving{};
            Parties parties;
            for (const WorkLog::WorkedLeg& worked : part) {
                driving += worked.driving;
                parties.insert(worked.roundTrip);
            }
            // A leg that is too long by itself is left to needsBreakOnTheWay().
            if (first.leg != last.leg) {
                const Minutes amount = family.measure == Measure::Driving ? driving : atWork.length();
                log.report(rule, atWork.begins, amount - rule.in(rules).length(), parties);
            }
        }
    }
}

void judge(WorkLog& log, const Rule& rule, BreaksInShift /*family*/) {
    for (const Shift& shift : log.shifts()) {
        // A leg that is a shift by itself is left to needsBreakOnTheWay().
        if (shift.legs.front().leg == shift.legs.back().leg) {
            continue;
        }
        Minutes breaks{};
        Moment arrived = shift.legs.front().departs;
        for (const WorkLog::WorkedLeg& worked : shift.legs) {
            breaks += asBreak(worked.departs - arrived) + asBreak(worked.breaks());
            arrived = std::max(arrived, worked.arrives);
        }
        log.report(rule, shift.duty.begins, BreaksInShift::dueFor(shift.duty.length() - breaks) - breaks,
                   shift.parties);
    }
}

bool needsBreakOnTheWay(const DatedLeg& leg, const RuleSet& rules) {
    if (leg.isOtherWork()) {
        return false;
    }
    return lacksBreak(leg.journey(), rules, allowancesOf(rules).splitBreaks) ||
           lacksBreakFromWork(leg.journey(), rules) || lacksBreaksOfADay(leg.journey(), rules);
}

} // namespace homeward::labour
