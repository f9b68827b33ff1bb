#pragma once

#include <QCoreApplication>
#include <QLocale>
#include <QStringList>

namespace homeward {

/// The one translation context, so that a phrase is translated once wherever it is used.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

/// Codes of the languages that Homeward speaks.
QStringList languages();

/// Installs a language, by its code; an empty one follows the system's. English needs this too, for its
/// plurals. Needs a QCoreApplication.
void useLanguage(const QString& code = {});

/// For names of days and months in the language in use.
QLocale languageLocale();

} // namespace homeward
