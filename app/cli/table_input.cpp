#include "cli/table_input.h"

#include "cli/sheet_flags.h"
#include "import/advice/memory.h"
#include "import/advice/trial.h"
#include "import/sheets/trips.h"

namespace homeward::cli {
namespace {

QString flagOfAnswer(const QString& table, const QString& key) {
    return key == "date-order" ? key : table.mid(2) + '-' + key;
}

Problems withFlagsOfTable(const QString& table, Problems problems) {
    for (Problem& problem : problems) {
        for (Advice& advice : problem.advice) {
            const Answers answers = std::exchange(advice.answers, {});
            for (const QString& key : answers.keys()) {
                advice.answers[flagOfAnswer(table, key)] = answers[key];
            }
        }
    }
    return problems;
}

Answers tableAnswersOf(const Call& call, const QString& flag) {
    Answers answers;
    for (const QString key : {"sheet", "header", "roles", "depot", "mark", "month"}) {
        if (const QString name = "--" + flagOfAnswer(flag, key); call.has(name)) {
            answers[key] = call.flags[name];
        }
    }
    if (const QString order = call.value("--date-order"); call.has("--date-order")) {
        if (order != "dmy" && order != "mdy") {
            Call::refuse("--date-order", order, "dmy | mdy");
        }
        answers["date-order"] = QStringList{order};
    }
    return answers;
}

} // namespace

void readTable(const Call& call, Project& project, const QString& flag, const QString& path,
               const std::function<Problems(const Workbook&, const Answers&)>& read) {
    call.refuseToOverwrite(path);
    const Workbook book = readWorkbooks({path}, call.value(flag + "-encoding"))[0];
    const QString shape = shapeOfFile(flag.mid(2), book);
    const Answers given =
        withRemembered(call, answersFor(rememberedAnswers(call, project.answers), shape, book),
                       tableAnswersOf(call, flag), {});
    try {
        call.warn(describeWithFlags(withFlagsOfTable(flag, read(book, given))));
        rememberAnswers(project.answers, shape, given);
    } catch (const Refusal& refusal) {
        const auto attempt = [&](const Answers& answers) {
            read(book, answers);
            return Problems();
        };
        throw Refusal(
            withFlagsOfTable(flag, withTriedAdvice(refusal.problems(), given, attempt, book.cellCount())));
    }
}

} // namespace homeward::cli
