#include "project/project.h"

#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "project/company.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "text/zones.h"

#include <algorithm>

namespace homeward {
namespace {

template <typename Holds>
bool anyTrip(const Project& project, Holds holds) {
    return std::ranges::any_of(project.lines, [&](const ProjectLine& line) {
        return std::ranges::any_of(line.out().trips, holds) || std::ranges::any_of(line.back().trips, holds);
    });
}

template <typename Lines>
auto& lineIn(Lines& lines, LineId id) {
    const auto found = std::ranges::find(lines, id, &ProjectLine::id);
    if (found == lines.end()) {
        throw std::out_of_range("The project has no such line.");
    }
    return *found;
}

} // namespace

const ProjectLine& Project::line(LineId which) const {
    return lineIn(lines, which);
}

ProjectLine& Project::line(LineId which) {
    return lineIn(lines, which);
}

const Direction& Project::direction(DirectionId which) const {
    const ProjectLine& own = line(which.line);
    return own.directions.at(own.out().from == which.from ? 0 : 1);
}

Direction& Project::direction(DirectionId which) {
    ProjectLine& own = line(which.line);
    return own.directions.at(own.out().from == which.from ? 0 : 1);
}

std::optional<DirectionId> Project::directionOf(TripId trip) const {
    for (const ProjectLine& each : lines) {
        for (const Direction& way : each.directions) {
            if (way.indexOf(trip) >= 0) {
                return DirectionId{each.id, way.from};
            }
        }
    }
    return std::nullopt;
}

void Project::usePreset(Preset chosen) {
    rules = labour::presetRuleSet(chosen);
    olderPreset.reset();
}

void Project::changeLaw(Preset chosen) {
    const labour::RuleSet own = rules;
    const labour::RuleSet oldPreset = labour::presetRuleSet(own.preset);
    const auto hasEuAllowances = [](Preset preset) { return isEuPreset(preset) || preset == Preset::Ua; };
    const bool keepsAllowances = hasEuAllowances(own.preset) && hasEuAllowances(chosen);
    usePreset(chosen);
    rules.depot = own.depot;
    for (const labour::Rule& rule : labour::rulebook()) {
        // A length that was the old preset's gives way to the new one's.
        const bool isOwnAllowance =
            rule.group == labour::Group::Allowance && keepsAllowances && rule.in(own) != rule.in(oldPreset);
        if (rule.group == labour::Group::Line || rule.group == labour::Group::Condition ||
            rule.group == labour::Group::Agreement || isOwnAllowance) {
            rule.set(rules, rule.in(own));
        }
    }
    // Two drivers may drive for longer than an extended day that was typed for one.
    if (!labour::conflictsIn(rules).empty()) {
        rules.reducedRests = rules.extendedDays = 0;
    }
}

Timetable Project::allTrips() const {
    Timetable all;
    for (const ProjectLine& each : lines) {
        all << each.out().trips << each.back().trips;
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

std::vector<BadCell> badCells(const Project& project, const Direction& direction) {
    const Minutes ahead = project.ahead(direction);
    std::vector<BadCell> cells;
    for (qsizetype row = 0; row < direction.trips.size(); ++row) {
        for (const TripField field : tripFields) {
            if (QString message = fieldError(direction.trips[row], field, ahead); !message.isEmpty()) {
                cells.push_back({row, field, std::move(message)});
            }
        }
    }
    return cells;
}

QStringList faultsOf(const Project& project, const ProjectLine& line) {
    QStringList causes;
    for (const Direction& direction : line.directions) {
        for (const BadCell& cell : badCells(project, direction)) {
            causes << Text::tr("%1, row %2, trip %3: %4")
                          .arg(directionTitle(project, direction), QString::number(cell.row + 1),
                               direction.trips[cell.row].name, cell.message);
        }
    }
    return causes;
}

QStringList missingDirections(const Project& project, const ProjectLine& line) {
    QStringList causes;
    for (const Direction& direction : line.directions) {
        if (direction.trips.isEmpty()) {
            causes << Text::tr("%1 has no trips yet.").arg(directionTitle(project, direction));
        }
    }
    return causes;
}

QStringList faultsInTimetables(const Project& project) {
    QStringList causes;
    for (const ProjectLine& line : project.lines) {
        causes << faultsOf(project, line);
    }
    if (!project.hasTransfers) {
        causes << missingDirections(project, project.lines.front());
    } else if (project.isEmpty()) {
        causes << Text::tr("The company has no trips yet.");
    } else if (depotsOf(project).openDepots().empty()) {
        causes << Text::tr("The company has no depot yet.");
    }
    return causes;
}

} // namespace homeward
