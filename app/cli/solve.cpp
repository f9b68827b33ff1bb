#include "cli/company_input.h"
#include "cli/input.h"
#include "project/company.h"
#include "project/file/project_file.h"
#include "project/planning.h"
#include "report/plan_json.h"
#include "report/plan_tables.h"
#include "report/plan_words.h"
#include "report/route_words.h"
#include "report/search_words.h"
#include "text/rule_words.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <QJsonArray>

namespace homeward::cli {
namespace {

QStringList summaryLines(const Solution& solution) {
    const PlanWords words(solution);
    const Plan& plan = *solution.plan;
    const QString proven = Text::tr("proven shortest possible");
    const bool byLongest = solution.objective == Objective::Longest;
    QStringList byDepot;
    for (const Terminal depot : terminals) {
        byDepot << words.terminal(depot) + ' ' + QString::number(plan.countFrom(depot));
    }
    return tableLines(
        {{Text::tr("Longest time away"), lengthText(plan.figures.longest) + (byLongest ? ", " + proven : "")},
         {Text::tr("Total time away"),
          lengthText(plan.figures.total) + ' ' + words.periodSummary() + (byLongest ? "" : ", " + proven)},
         {Text::tr("Round trips by depot"), byDepot.join(", ")}});
}

QStringList report(const Project& project, const Solution& solution) {
    const PlanWords words(solution);
    const ByTerminal<QString> names = terminalNames(project, project.shown);
    QStringList lines{names.a + " – " + names.b, Text::tr("Rules: %1").arg(rulesTitle(project.rules)), {}};
    if (const QString routes = routesText(routesOf(project, project.line(project.shown)));
        !routes.isEmpty()) {
        lines.insert(1, routes);
    }
    if (solution.plan) {
        QList<QStringList> rows{roundTripHeader()};
        for (int index = 0; index < std::ssize(solution.plan->roundTrips); ++index) {
            rows << roundTripCells(solution, index, lengthText);
        }
        lines << summaryLines(solution) << QString()
              << tableLines(rows, {static_cast<int>(RoundTripColumn::Layover),
                                   static_cast<int>(RoundTripColumn::Away)})
              << QString();
    }
    lines << words.proofTitle() << wrapped(words.proof(30));
    for (const assignment::Probe& probe : solution.trace.probes) {
        lines << QString() << wrapped({probeText(probe, namingOf(solution))});
    }
    if (project.rules.preset != Preset::Basic) {
        lines << QString() << wrapped({rulesDisclaimer()});
    }
    return lines;
}

int solveEachLine(const Call& call, const Project& project) {
    refuseInput(call, faultsInTimetables(project));
    call.warn(unreachablePlaces(project));
    QList<QStringList> rows{{Text::tr("Line"), Text::tr("Trips"), Text::tr("Longest time away")}};
    const bool hasRoutes = project.uses(TripField::Route);
    if (hasRoutes) {
        rows.front() << Text::tr("Routes");
    }
    QJsonArray lines;
    for (qsizetype index = 0; const Limit longest : longestOfEachLine(project)) {
        const ProjectLine& line = project.lines[index++];
        const qsizetype trips = line.tripCount();
        rows << QStringList{lineTitle(project, line), QString::number(trips),
                            longest ? hoursText(*longest) : QString()};
        const QStringList routes = routeNumbers(routesOf(project, line));
        if (hasRoutes) {
            rows.back() << routes.join(", ");
        }
        lines << QJsonObject{
            {"from", project.places[line.out().from].name},
            {"to", project.places[line.out().to].name},
            {"trips", trips},
            {"routes", QJsonArray::fromStringList(routes)},
            {"longest_away", longest ? QJsonValue(static_cast<int>(longest->count())) : QJsonValue()}};
    }
    const QString hint = Text::tr("Each figure is that of the line's own plan. For its round trips and its "
                                  "proof, name the line with --from and --to.");
    call.answer({
        {"txt",
         [&](QIODevice& device) {
             writeLines(device, tableLines(rows, {1, 2}) << QString() << wrapped({hint}));
         }},
        {"json",
         [&](QIODevice& device) {
             writeJson(device, {{"lines", lines}});
         }},
        {"csv", [&](QIODevice& device) { writeCsv(device, call.csvStyle(), rows); }},
        {"homeward",
         [&](QIODevice& device) { device.write(serializeProject(project, call.value("--output"))); }},
    });
    return Solved;
}

} // namespace

int solve(const Call& call) {
    Project project = loadProject(call);
    if (!showChosenLine(call, project)) {
        return solveEachLine(call, project);
    }
    const Solution solution = solveProject(call, project, project.shown);
    // For the formats that have no place for a proof.
    const auto explainAside = [&] {
        if (!solution.plan) {
            explainNoPlan(call, solution);
        }
    };
    call.answer({
        {"txt", [&](QIODevice& device) { writeLines(device, report(project, solution)); }},
        {"json",
         [&](QIODevice& device) {
             QJsonObject json = statusJson(solution);
             if (searchOf(call) == assignment::Search::Paper) {
                 json["steps"] = stepsJson(solution.trace);
             }
             device.write(solutionJsonText(solution, json));
         }},
        {"csv",
         [&](QIODevice& device) {
             writeRoundTripsCsv(solution, device, call.csvStyle());
             explainAside();
         }},
        {"homeward",
         [&](QIODevice& device) {
             if (solution.plan && project.remembersPairs()) {
                 project.line(project.shown).pairs = nameRoundTrips(*solution.plan, solution.departures());
             }
             device.write(serializeProject(project, call.value("--output")));
             explainAside();
         }},
    });
    return solution.plan ? Solved : NoPlan;
}

} // namespace homeward::cli
