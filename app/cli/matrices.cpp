#include "cli/input.h"
#include "report/plan_json.h"
#include "report/plan_tables.h"

#include <numeric>

namespace homeward::cli {
namespace {

void writeText(const Solution& solution, QIODevice& device) {
    QList<int> values(solution.departures().count(Terminal::B));
    std::iota(values.begin(), values.end(), 1);
    for (const WhichMatrix which : allMatrices) {
        QList<QStringList> rows;
        for (int row = -1; row < solution.departures().count(Terminal::A); ++row) {
            rows << matrixRow(solution, which, row);
        }
        writeLines(device,
                   QStringList{matrixTitle(solution, which)} << tableLines(rows, values) << QString());
    }
}

} // namespace

int matrices(const Call& call) {
    const Project project = loadLine(call);
    const Request request = plannableRequest(call, project, project.shown);
    const Solution unsolved{request.line, request.objective, betasOf(request), {}, {}, {}};
    call.answer({
        {"txt", [&](QIODevice& device) { writeText(unsolved, device); }},
        {"json", [&](QIODevice& device) { writeMatricesJson(unsolved, device); }},
        {"csv", [&](QIODevice& device) { writeMatricesCsv(unsolved, device, call.csvStyle()); }},
    });
    return Solved;
}

} // namespace homeward::cli
