#include "project/project.h"

#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "project/company.h"
#include "project/project_dates.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/place_words.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "text/zones.h"

#include <algorithm>

namespace homeward {
namespace {

template <typename Holds>
bool anyTrip(const Project& project, Holds holds) {
    return std::ranges::any_of(project.lines, [&](const ProjectLine& line) {
        return std::ranges::any_of(line.trips.a, holds) || std::ranges::any_of(line.trips.b, holds);
    });
}

std::vector<BadCell> badCellsOf(const ProjectLine& line, Minutes bAhead) {
    std::vector<BadCell> cells;
    for (const Terminal from : terminals) {
        for (qsizetype row = 0; row < line.trips[from].size(); ++row) {
            for (const TripField field : tripFields) {
                if (QString message = fieldError(line.trips[from][row], field, aheadOnArrival(from, bAhead));
                    !message.isEmpty()) {
                    cells.push_back({from, row, field, std::move(message)});
                }
            }
        }
    }
    return cells;
}

QStringList missingDirections(const ProjectLine& line) {
    QStringList causes;
    for (const Terminal from : terminals) {
        if (line.trips[from].isEmpty()) {
            causes << Text::tr("%1 has no trips yet.").arg(directionText(line.names, from));
        }
    }
    return causes;
}

} // namespace

Minutes Project::bAhead() const {
    return company ? Minutes(0) : clockDifference(zones.a, zones.b, date);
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

qsizetype ProjectLine::indexOf(Terminal from, TripId trip) const {
    const auto found = std::ranges::find(trips[from], trip, &TripRow::id);
    return found == trips[from].end() ? -1 : found - trips[from].begin();
}

Timetable Project::allTrips() const {
    Timetable all;
    for (const ProjectLine& each : lines) {
        all << each.trips.a << each.trips.b;
    }
    return all;
}

bool Project::uses(TripField field) const {
    return anyTrip(*this, [field](const TripRow& row) { return homeward::uses(row, field); });
}

bool Project::isDated() const {
    return !holidays.empty() ||
           std::ranges::any_of(dateFields, [&](TripField field) { return uses(field); }) ||
           anyTrip(*this, [](const TripRow& row) { return row.days.value == Weekdays(); });
}

std::vector<BadCell> badCells(const Project& project) {
    return badCellsOf(project.line(), project.bAhead());
}

QStringList faultsOf(const ProjectLine& line, Minutes bAhead) {
    QStringList causes;
    for (const BadCell& cell : badCellsOf(line, bAhead)) {
        causes << Text::tr("%1, row %2, trip %3: %4")
                      .arg(directionText(line.names, cell.from), QString::number(cell.row + 1),
                           line.trips[cell.from][cell.row].name, cell.message);
    }
    return causes;
}

QStringList faultsInTimetables(const Project& project) {
    if (!project.company) {
        return faultsOf(project.line(), project.bAhead()) + missingDirections(project.line());
    }
    QStringList causes;
    for (const ProjectLine& line : project.lines) {
        causes << faultsOf(line, {});
    }
    return causes + faultsInCompany(project);
}

QStringList obstaclesToPlanning(const Project& project) {
    const ProjectLine& line = project.line();
    QStringList causes = faultsOf(line, project.bAhead()) +
                         (line.isLoop() && project.company ? QStringList() : missingDirections(line));
    if (causes.isEmpty() && project.company) {
        causes = obstaclesInCompany(project);
    }
    if (!causes.isEmpty()) {
        return causes;
    }
    const Line week = requestOf(project).line;
    for (const Terminal from : terminals) {
        const QString direction = directionText(line.names, from);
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
    if (project.isDated() || project.company) {
        const Date monday = planningWeek(project);
        const DatedLine line = datedLineOf(project, DateRange::weekOf(monday));
        request.line = weekOf(line, monday);
        request.rules = line.request.rules;
        return request;
    }
    for (const Terminal from : terminals) {
        for (const TripRow& row : project.line().trips[from]) {
            request.line.trips[from].push_back({row.id, row.name.toStdString(), row.departs.value.value(),
                                                row.arrives.value.value(), row.days.value.value(),
                                                row.breaks.value.value()});
        }
    }
    return request;
}

} // namespace homeward
