#include "cli/sheet_flags.h"

#include "formats/files.h"
#include "import/advice/answer_words.h"
#include "import/advice/sheet_answers.h"
#include "import/advice/trial.h"
#include "project/file/project_file.h"
#include "text/translate.h"

namespace homeward::cli {

Answers sheetAnswersOf(const Call& call) {
    if (call.has("--from") != call.has("--to")) {
        throw Refusal({}, Text::tr("--from and --to go together."));
    }
    Answers answers;
    for (const QString& name : sheetAnswerNames()) {
        if (call.has("--" + name)) {
            answers[name] = call.flags["--" + name];
        }
    }
    optionsOf(answers, [](const QString& name, const QString& value, const QString& expected) {
        Call::refuse("--" + name, value, expected);
    });
    return answers;
}

QMap<QString, Answers> rememberedAnswers(const Call& call, QMap<QString, Answers> own) {
    if (const QString path = call.value("--answers"); !path.isEmpty()) {
        own.insert(parseProject(readFile(path), path).answers);
    }
    return own;
}

Answers withRemembered(const Call& call, const Answers& remembered, const Answers& given,
                       const QMap<QString, QString>& titles) {
    if (!remembered.isEmpty()) {
        call.warn({rememberedText(remembered, titles)});
    }
    return withAnswers(remembered, given);
}

} // namespace homeward::cli
