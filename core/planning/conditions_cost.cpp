#include "planning/conditions_cost.h"

#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "planning/roster_orders.h"

namespace homeward {

ConditionsCost costOfConditions(const DatedCompany& company, DateRange dates, const Watch& watch) {
    roster::Order order = orderFor({company}, dates, watch);
    for (const labour::Rule& rule : labour::rulebook()) {
        if (rule.group == labour::Group::Condition) {
            rule.set(order.rules, rule.in(labour::RuleSet()));
        }
    }
    const int without = roster::makeRoster(order, watch).crewsUsed();
    order.rules = labour::withSuggestedConditions(order.rules);
    const int with = roster::makeRoster(order, watch).crewsUsed();
    // The search is a heuristic, and a roster that keeps the conditions would also do without them.
    return ConditionsCost{with, std::min(with, without)};
}

} // namespace homeward
