#include "planning/conditions_cost.h"

#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "planning/roster_orders.h"
#include "project/line_view.h"

namespace homeward {

std::optional<ConditionsCost> costOfConditions(Project project, QDate start, const Watch& watch) {
    const LineId line = project.lines.constFirst().id;
    if (project.hasTransfers
            ? !faultsInTimetables(project).isEmpty()
            : !obstaclesToPlanning(project, line).isEmpty() ||
                  !optimalFigures(betasOf(requestOf(project, line)), Objective::Longest, watch)) {
        return std::nullopt;
    }
    project.crews.clear();
    project.rosters.clear();
    roster::Order order = orderFor(project, start, static_cast<int>(start.daysTo(start.addMonths(1))), watch);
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
