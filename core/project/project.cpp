#include "project/project.h"

#include "labour/rulebook.h"
#include "project/project_dates.h"
#include "text/dates.h"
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

bool Project::uses(TripField field) const {
    const auto has = [field](const TripRow& row) { return homeward::uses(row, field); };
    return std::ranges::any_of(trips.a, has) || std::ranges::any_of(trips.b, has);
}

bool Project::isDated() const {
    const auto neverRuns = [](const TripRow& row) { return row.days.value == Weekdays(); };
    return !holidays.empty() ||
           std::ranges::any_of(dateFields, [&](TripField field) { return uses(field); }) ||
           std::ranges::any_of(trips.a, neverRuns) || std::ranges::any_of(trips.b, neverRuns);
}

std::vector<BadCell> badCells(const Project& project) {
    const Minutes bAhead = project.bAhead();
    std::vector<BadCell> cells;
    for (const Terminal from : terminals) {
        for (qsizetype row = 0; row < project.trips[from].size(); ++row) {
            for (const TripField field : tripFields) {
                if (QString message = fieldError(project.trips[from][row], field, from, bAhead);
                    !message.isEmpty()) {
                    cells.push_back({from, row, field, std::move(message)});
                }
            }
        }
    }
    return cells;
}

QStringList faultsInTimetables(const Project& project) {
    QStringList causes;
    for (const BadCell& cell : badCells(project)) {
        causes << Text::tr("%1, row %2, trip %3: %4")
                      .arg(directionText(project.names, cell.from), QString::number(cell.row + 1),
                           project.trips[cell.from][cell.row].name, cell.message);
    }
    for (const Terminal from : terminals) {
        if (project.trips[from].isEmpty()) {
            causes << Text::tr("%1 has no trips yet.").arg(directionText(project.names, from));
        }
    }
    return causes;
}

QStringList obstaclesToPlanning(const Project& project) {
    QStringList causes = faultsInTimetables(project);
    if (!causes.isEmpty()) {
        return causes;
    }
    const Line week = requestOf(project).line;
    for (const Terminal from : terminals) {
        const QString direction = directionText(project.names, from);
        if (week.trips[from].empty()) {
            causes << Text::tr("No trip runs %1 in the week of %2.")
                          .arg(direction, isoText(planningWeek(project)));
        } else if (departuresIn(week, from) > limits::departures) {
            causes << direction + ": " + tooManyDepartures();
        }
    }
    return causes;
}

Request requestOf(const Project& project) {
    Request request = requestWithoutTrips(project);
    if (project.isDated()) {
        const Date monday = planningWeek(project);
        request.line = weekOf(datedLineOf(project, DateRange::weekOf(monday)), monday);
        return request;
    }
    for (const Terminal from : terminals) {
        for (const TripRow& row : project.trips[from]) {
            request.line.trips[from].push_back({row.id, row.name.toStdString(), row.departs.value.value(),
                                                row.arrives.value.value(), row.days.value.value(),
                                                row.breaks.value.value()});
        }
    }
    return request;
}

} // namespace homeward
