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
        const Minutes gap =
            parts.empty() ? wholeBreak : worked.leg->departs - parts.back().back().leg->arrives;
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
            const DatedLeg* first = part.front().leg;
            const DatedLeg* last = part.back().leg;
            const Interval atWork{first == shift.legs.front().leg ? shift.duty.begins : first->departs,
                                  last == shift.legs.back().leg ? shift.duty.ends : last->arrives};
            Minutes driving{};
            Parties parties;
            for (const WorkLog::WorkedLeg& worked : part) {
                driving += worked.leg->driving();
                parties.insert(worked.roundTrip);
            }
            // A leg that is too long by itself is left to needsBreakOnTheWay().
            if (part.size() > 1) {
                const Minutes amount = family.measure == Measure::Driving ? driving : atWork.length();
                log.report(rule, atWork.begins, amount - rule.in(rules).length(), parties);
            }
        }
    }
}

bool needsBreakOnTheWay(const DatedLeg& leg, const RuleSet& rules) {
    return std::ranges::any_of(rulebook(), [&](const Rule& rule) {
        const auto* family = std::get_if<WithoutBreak>(&rule.family);
        if (family == nullptr || leg.breaks >= family->gap.value_or(rules.minBreak)) {
            return false;
        }
        const Minutes atWork = rules.signOn + (leg.arrives - leg.departs) + rules.signOff;
        return !within(family->measure == Measure::Driving ? leg.driving() : atWork, rule.in(rules).limit());
    });
}

} // namespace homeward::labour
