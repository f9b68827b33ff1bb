#pragma once

#include "import/sheets/model/options.h"

namespace homeward {

/// The names of the answers about sheets, which are those of their flags.
QStringList sheetAnswerNames();

/// Is told of an answer that cannot be read, with what was expected. If it returns, the answer is passed
/// over.
using Complain = std::function<void(const QString& name, const QString& value, const QString& expected)>;

ImportOptions optionsOf(const Answers& answers, const Complain& complain);

/// The value of the answer `columns`.
QString columnsAnswer(const Fields& fields, Orientation orientation);

/// By the names that `columns` has for them.
QMap<QString, QString> titlesOfFields();

} // namespace homeward
