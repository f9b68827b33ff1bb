#include "cli/input.h"
#include "report/plan_json.h"
#include "report/plan_words.h"
#include "text/rule_values.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/trip_words.h"

#include <QJsonArray>

namespace homeward::cli {
namespace {

QStringList report(const Solution& present, const std::vector<Suggestion>& moves, Minutes reach) {
    QStringList lines{
        present.plan ? Text::tr("Now: %1").arg(figuresText(present.plan->figures)) : Text::tr("No plan"), {}};
    if (moves.empty()) {
        return lines << Text::tr("No move of one trip by up to %1 would help.").arg(lengthText(reach));
    }
    QList<QStringList> rows;
    for (const Suggestion& move : moves) {
        rows << QStringList{moveText(move, present.line), figuresText(move.figures)};
    }
    return lines << tableLines(rows);
}

QList<QStringList> table(const Line& line, const std::vector<Suggestion>& moves) {
    QList<QStringList> rows{{Text::tr("Direction"), Text::tr("Trip"), Text::tr("Departs"),
                             Text::tr("Moved to"), Text::tr("Longest time away"),
                             Text::tr("Total time away")}};
    for (const Suggestion& move : moves) {
        const Trip& trip = line.trips[move.from][move.tripIndex];
        rows << QStringList{directionText(namesOf(line), move.from),
                            tripLabel(QString::fromStdString(trip.name)),
                            clockText(trip.departs),
                            clockText(trip.departs + move.shift, trip.departs),
                            hoursText(move.figures.longest),
                            hoursText(move.figures.total)};
    }
    return rows;
}

} // namespace

int advise(const Call& call) {
    const auto parseReach = [](const QString& text) {
        const auto reach = parseRuleTime(text);
        return reach && *reach <= oneDay ? reach : std::nullopt;
    };
    const Minutes reach =
        call.parsed("--within", parseReach, Text::tr("hours and minutes such as 0:30, up to 24:00"))
            .value_or(usualAdviceReach);
    const Project project = loadLine(call);
    const Solution present = solveProject(call, project, project.shown);
    const std::vector<Suggestion> moves = homeward::advise(requestOf(project, project.shown), reach);

    QJsonArray list;
    for (const Suggestion& move : moves) {
        QJsonObject json = suggestionJson(move, present.line);
        json["row"] = directionFrom(project.line(project.shown), move.from)
                          .indexOf(present.line.trips[move.from][move.tripIndex].id) +
                      1;
        list << json;
    }
    call.answer({
        {"txt", [&](QIODevice& device) { writeLines(device, report(present, moves, reach)); }},
        {"json",
         [&](QIODevice& device) {
             writeJson(device, withStatus({{"suggestions", list}}, present));
         }},
        {"csv", [&](QIODevice& device) { writeCsv(device, call.csvStyle(), table(present.line, moves)); }},
    });
    return present.plan ? Solved : explainNoPlan(call, present);
}

} // namespace homeward::cli
