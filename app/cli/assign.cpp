#include "assignment/hall_set.h"
#include "cli/input.h"
#include "formats/files.h"
#include "import/tables/matrix_file.h"
#include "report/plan_json.h"
#include "report/search_words.h"
#include "text/translate.h"

#include <QJsonArray>

namespace homeward::cli {
namespace {

using assignment::CostMatrix;
using assignment::HallSet;

struct Answer {
    CostMatrix costs;
    assignment::Options options;
    assignment::Result result;
    std::optional<HallSet> proof;
    bool proofIsOfRows = true;
};

Answer answerFor(CostMatrix costs, const assignment::Options& options) {
    Answer answer{std::move(costs), options, {}, {}};
    answer.result = assignment::solve(answer.costs, options);
    const auto& found = answer.result.assignment;
    if (found && options.objective == assignment::Objective::Sum) {
        return answer;
    }
    // Only a side that must be matched in full can prove anything.
    auto [ofRows, ofColumns] =
        smallHallSets(answer.costs, found ? found->largest - 1 : assignment::largestCost);
    answer.proofIsOfRows = answer.costs.isSquare() ? ofRows->members.size() <= ofColumns->members.size()
                                                   : answer.costs.rows() < answer.costs.columns();
    answer.proof = answer.proofIsOfRows ? ofRows : ofColumns;
    return answer;
}

QList<QStringList> chosenCells(const Answer& answer) {
    QList<QStringList> rows{{Text::tr("Row"), Text::tr("Column"), Text::tr("Value")}};
    for (int row = 0; answer.result.assignment && row < answer.costs.rows(); ++row) {
        if (const int column = answer.result.assignment->matching.columnOf(row);
            column != assignment::unmatched) {
            rows << QStringList{QString::number(row + 1), QString::number(column + 1),
                                QString::number(answer.costs(row, column))};
        }
    }
    return rows;
}

QStringList proofLines(const Answer& answer) {
    const auto& found = answer.result.assignment;
    if (!answer.proof) {
        return {};
    }
    return wrapped(
        {found ? Text::tr("Why not under %1?").arg(found->largest) : Text::tr("Why is there no matching?"),
         hallSetText(*answer.proof, answer.proofIsOfRows, {})});
}

QStringList report(const Answer& answer) {
    QStringList lines;
    if (const auto& found = answer.result.assignment) {
        lines << tableLines({{Text::tr("Largest cell"), QString::number(found->largest)},
                             {Text::tr("Sum"), QString::number(found->total)}})
              << QString() << tableLines(chosenCells(answer), {0, 1, 2}) << QString();
    }
    if (answer.options.search == assignment::Search::Paper) {
        lines << wrapped({startText(answer.result.trace, {})}) << QString();
        for (const assignment::Probe& probe : answer.result.trace.probes) {
            lines << wrapped({probeText(probe, {})}) << QString();
        }
    }
    return lines << proofLines(answer);
}

QJsonObject jsonOf(const Answer& answer) {
    const auto& found = answer.result.assignment;
    QJsonObject json{{"status", found ? "optimal" : "infeasible"}};
    if (found) {
        json["bottleneck"] = found->largest;
        json["total"] = static_cast<qint64>(found->total);
        json["columns"] = columnsJson(found->matching);
    }
    if (answer.proof) {
        json["proof"] = QJsonObject{{"side", answer.proofIsOfRows ? "rows" : "columns"},
                                    {"s", countedFromOne(answer.proof->members)},
                                    {"t", countedFromOne(answer.proof->neighbours)}};
    }
    if (answer.options.search == assignment::Search::Paper) {
        json["steps"] = stepsJson(answer.result.trace);
    }
    return json;
}

} // namespace

int assign(const Call& call) {
    const assignment::Options options{
        matrixObjective(objectiveOf(call).value_or(homeward::Objective::Longest)), searchOf(call)};
    const Answer answer = answerFor(readMatrix(readFile(call.files[0]), call.files[0]), options);
    call.answer({
        {"txt", [&](QIODevice& device) { writeLines(device, report(answer)); }},
        {"json", [&](QIODevice& device) { writeJson(device, jsonOf(answer)); }},
        {"csv",
         [&](QIODevice& device) {
             // Every cell is a number, and a guard would turn a negative one into text.
             writeCsv(device, {call.csvStyle().byteOrderMark, ',', false}, chosenCells(answer));
             writeLines(call.errors, answer.result.assignment ? QStringList() : proofLines(answer));
         }},
    });
    return answer.result.assignment ? Solved : NoPlan;
}

} // namespace homeward::cli
