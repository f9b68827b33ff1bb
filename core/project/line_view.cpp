#include "project/line_view.h"

#include "project/company.h"
#include "project/project_dates.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward {

std::optional<Terminal> originOf(const ProjectLine& line, TripId trip) {
    for (const Terminal from : terminals) {
        if (directionFrom(line, from).indexOf(trip) >= 0) {
            return from;
        }
    }
    return std::nullopt;
}

ByTerminal<QString> terminalNames(const Project& project, LineId line) {
    const Direction& out = project.line(line).out();
    return {project.places[out.from].name, project.places[out.to].name};
}

std::optional<Base> baseOfLine(const Project& project, LineId line) {
    const Direction& out = project.line(line).out();
    return baseOf({out.from, out.to}, {.network = depotsOf(project),
                                       .travel = travelTimesOf(project),
                                       .hasTransfers = project.hasTransfers});
}

QStringList obstaclesToPlanning(const Project& project, LineId line) {
    const ProjectLine& own = project.line(line);
    QStringList causes = faultsOf(project, own);
    if (own.isLoop()) {
        causes << Text::tr(
            "A loop has no trips to pair. Its runs are joined into the company's round trips.");
    } else {
        causes << missingDirections(project, own);
    }
    if (causes.isEmpty() && !baseOfLine(project, line)) {
        causes << Text::tr(
            "No depot can reach this line. Give a travel time to it, or make one of its ends a depot.");
    }
    if (!causes.isEmpty()) {
        return causes;
    }
    const Line week = requestOf(project, line).line;
    for (const Terminal from : terminals) {
        const QString direction = directionTitle(project, directionFrom(own, from));
        if (week.trips[from].empty()) {
            causes << Text::tr("No trip runs %1 in the week of %2.")
                          .arg(direction, isoText(planningWeek(project)));
        } else if (departuresIn(week, from) > limits::departures) {
            causes << direction + ": " + tooManyDepartures();
        }
    }
    return causes;
}

Request requestOf(const Project& project, LineId line) {
    const ProjectLine& own = project.line(line);
    Request request{
        {.bAhead = project.ahead(own.out())}, project.rules, project.objective, own.overrules, own.pairs};
    if (project.isDated() || project.hasTransfers) {
        const Date monday = planningWeek(project);
        const DatedCompany company = datedCompanyOf(project, DateRange::weekOf(monday));
        const CompanyLine& dated = company.lines.at(&own - project.lines.constData());
        const DatedLine alone = lineOf(dated, baseOf(dated.ends, company).value(), company);
        request.line = weekOf(alone, monday);
        request.rules = alone.request.rules;
    } else {
        // Every week is alike, so the plan needs no dates and holds for the clocks as they were compared.
        for (const Terminal from : terminals) {
            for (const TripRow& row : directionFrom(own, from).trips) {
                request.line.trips[from].push_back(
                    {row.id, row.name.toStdString(), row.departs.value.value(), row.arrives.value.value(),
                     row.days.value.value(), row.breaks.value.value(),
                     row.placedBreaks(project.ahead(directionFrom(own, from)))});
            }
        }
    }
    for (const TripRow& row : own.out().trips + own.back().trips) {
        if (!row.route.isEmpty()) {
            request.routes[row.id] = row.route.toStdString();
        }
    }
    const ByTerminal<QString> names = terminalNames(project, line);
    request.line.names = {names.a.toStdString(), names.b.toStdString()};
    return request;
}

} // namespace homeward
