#include "project/project.h"

#include "labour/rulebook.h"
#include "text/limits.h"
#include "text/place_words.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "text/zones.h"

#include <algorithm>

namespace homeward {

Minutes Project::bAhead() const {
    return clockDifference(zones.a, zones.b, date);
}

void Project::usePreset(Preset chosen) {
    preset = chosen;
    rules = labour::presetRuleSet(chosen);
    olderPreset.reset();
}

void Project::changeLaw(Preset chosen) {
    const labour::RuleSet own = rules;
    const bool keepsAllowances = isEuPreset(preset) && isEuPreset(chosen);
    usePreset(chosen);
    rules.depot = own.depot;
    for (const labour::Rule& rule : labour::rulebook()) {
        if (rule.group == labour::Group::Line || rule.group == labour::Group::Condition ||
            (rule.group == labour::Group::Allowance && keepsAllowances)) {
            rule.set(rules, rule.in(own));
        }
    }
    // Two drivers may drive for longer than an extended day lasts.
    if (!labour::conflictsIn(rules).empty()) {
        rules.reducedRests = rules.extendedDays = 0;
    }
}

qsizetype Project::indexOf(Terminal from, TripId trip) const {
    const auto found = std::ranges::find(trips[from], trip, &TripRow::id);
    return found == trips[from].end() ? -1 : found - trips[from].begin();
}

bool Project::hasBreaks() const {
    const auto has = [](const TripRow& row) { return row.breaks != TripRow().breaks; };
    return std::ranges::any_of(trips.a, has) || std::ranges::any_of(trips.b, has);
}

std::vector<BadCell> badCells(const Project& project) {
    const Minutes bAhead = project.bAhead();
    std::vector<BadCell> cells;
    for (const Terminal from : terminals) {
        for (qsizetype row = 0; row < project.trips[from].size(); ++row) {
            for (const TripField field :
                 {TripField::Departs, TripField::Arrives, TripField::Days, TripField::Breaks}) {
                if (QString message = fieldError(project.trips[from][row], field, from, bAhead);
                    !message.isEmpty()) {
                    cells.push_back({from, row, field, std::move(message)});
                }
            }
        }
    }
    return cells;
}

QStringList obstaclesToPlanning(const Project& project) {
    QStringList causes;
    for (const BadCell& cell : badCells(project)) {
        causes << Text::tr("%1, row %2, trip %3: %4")
                      .arg(directionText(project.names, cell.from), QString::number(cell.row + 1),
                           project.trips[cell.from][cell.row].name, cell.message);
    }
    const auto isDaily = [](const TripRow& row) { return row.days.value == Weekdays::daily(); };
    const bool isWeekly =
        !std::ranges::all_of(project.trips.a, isDaily) || !std::ranges::all_of(project.trips.b, isDaily);
    for (const Terminal from : terminals) {
        qsizetype departures = 0;
        for (const TripRow& row : project.trips[from]) {
            departures += isWeekly ? row.days.value.value_or(Weekdays{}).count() : 1;
        }
        const QString direction = directionText(project.names, from);
        if (project.trips[from].isEmpty()) {
            causes << Text::tr("%1 has no trips yet.").arg(direction);
        } else if (departures > limits::departures) {
            causes << direction + ": " + tooManyDepartures();
        }
    }
    return causes;
}

Request requestOf(const Project& project) {
    Request request{{}, project.rules, project.objective, project.overrules, project.pairs};
    request.line.bAhead = project.bAhead();
    for (const Terminal from : terminals) {
        request.line.names[from] = project.names[from].toStdString();
        for (const TripRow& row : project.trips[from]) {
            request.line.trips[from].push_back({row.id, row.name.toStdString(), row.departs.value.value(),
                                                row.arrives.value.value(), row.days.value.value(),
                                                row.breaks.value.value()});
        }
    }
    return request;
}

} // namespace homeward
