#include "labour/rule.h"

namespace homeward::labour {
namespace {

Value offValue(Kind kind) {
    return kind == Kind::Limit ? Value() : Value(0);
}

} // namespace

Value Rule::in(const RuleSet& rules) const {
    const auto withoutMember = [&](std::monostate) {
        const auto found = rules.further.find(key);
        return found == rules.further.end() ? offValue(kind) : found->second;
    };
    return std::visit(Overloaded{withoutMember, [&](auto field) { return Value(rules.*field); }}, member);
}

void Rule::set(RuleSet& rules, Value value) const {
    const auto withoutMember = [&](std::monostate) {
        // Equal rules must compare equal, so one that is off leaves no trace.
        rules.further.erase(key);
        if (value != offValue(kind)) {
            rules.further.emplace(key, value);
        }
    };
    std::visit(Overloaded{withoutMember, [&](Minutes RuleSet::*field) { rules.*field = value.length(); },
                          [&](Limit RuleSet::*field) { rules.*field = value.limit(); },
                          [&](int RuleSet::*field) { rules.*field = value.count(); },
                          [&](bool RuleSet::*field) { rules.*field = value.count() != 0; }},
               member);
}

bool Rule::isOn(const RuleSet& rules) const {
    return kind == Kind::Length || kind == Kind::TimeOfDay || in(rules) != offValue(kind);
}

bool Rule::mayBeNone() const {
    return kind == Kind::Limit || std::holds_alternative<Limit RuleSet::*>(member);
}

bool Rule::makesSense(Value value) const {
    return value.isNone() ? mayBeNone() : value.count() >= least.count() && value.count() <= most.count();
}

Days Rule::lookBack(const RuleSet& rules) const {
    // The allowances of a shift are counted by the week.
    const Minutes shift = std::max(oneWeek, rules.maxShift.value_or(oneDay) + rules.rest);
    const auto reach = Overloaded{
        [](Parameter) { return Minutes(0); },
        [&](InShift) { return shift; },
        [&](WithoutBreak) { return shift; },
        [&](BreaksInShift) { return shift; },
        [&](BetweenShifts what) {
            if (what == BetweenShifts::StartDrift || what == BetweenShifts::StartChange) {
                return what == BetweenShifts::StartDrift ? driftHorizon : changeHorizon;
            }
            return in(rules).length() + (what == BetweenShifts::WeeklyRest ? longestStretch : Minutes(0));
        },
        [](RollingWindow window) { return window.length; },
        [](CalendarWindow window) { return window.weeks * oneWeek; },
        [](AverageWeek) { return daysInFourWeeks * oneDay; },
        [](WeeklyRestCount) { return 3 * oneWeek; },
        [](FreeDayCount) { return oneWeek; },
    };
    // A day more, for a shift that began before the window and for the clocks.
    return std::chrono::ceil<Days>(std::visit(reach, family)) + Days(1);
}

bool Rule::spansRosters() const {
    const auto* free = std::get_if<FreeDayCount>(&family);
    return std::holds_alternative<WeeklyRestCount>(family) || std::holds_alternative<AverageWeek>(family) ||
           (free != nullptr && free->per == FreeDayCount::Per::FourWeeks);
}

} // namespace homeward::labour
