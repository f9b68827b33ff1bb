#include "cli/input.h"
#include "report/plan_json.h"
#include "report/plan_tables.h"
#include "schedule/trade_off.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <QJsonArray>

namespace homeward::cli {

int tradeoff(const Call& call) {
    const Project project = loadLine(call);
    const Solution present = solveProject(call, project, project.shown);
    const std::vector<Figures> points = tradeOff(requestOf(project, project.shown));
    const auto table = [&](LengthFormat length) {
        QList<QStringList> rows{{Text::tr("Longest time away"), Text::tr("Total time away")}};
        for (const Figures point : points) {
            rows << QStringList{length(point.longest), length(point.total)};
        }
        return rows;
    };
    QJsonArray list;
    std::ranges::transform(points, std::back_inserter(list), figuresJson);
    call.answer({
        {"txt",
         [&](QIODevice& device) {
             writeLines(device, present.plan ? tableLines(table(lengthText), {0, 1}) : QStringList());
         }},
        {"json",
         [&](QIODevice& device) {
             writeJson(device, withStatus({{"points", list}}, present));
         }},
        {"csv", [&](QIODevice& device) { writeCsv(device, call.csvStyle(), table(hoursText)); }},
    });
    return present.plan ? Solved : explainNoPlan(call, present);
}

} // namespace homeward::cli
