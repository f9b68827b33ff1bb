#pragma once

#include "cli/call.h"

namespace homeward::cli {

/// The flags that settle doubts about a sheet. Throws Refusal at a bad one.
Answers sheetAnswersOf(const Call& call);

/// Those of the project that --answers names, beside `own`.
QMap<QString, Answers> rememberedAnswers(const Call& call, QMap<QString, Answers> own);

/// The given answers, and for the rest those that were remembered, which a warning names.
Answers withRemembered(const Call& call, const Answers& remembered, const Answers& given,
                       const QMap<QString, QString>& titles);

} // namespace homeward::cli
