#include "text/translate.h"

#include <QLibraryInfo>
#include <QTranslator>

namespace homeward {
namespace {

QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        if (QString code = wanted.section('-', 0, 0); languages().contains(code)) {
            return code;
        }
    }
    return "en";
}

void install(const QString& file, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(file, folder)) {
        QCoreApplication::installTranslator(translator);
    }
}

} // namespace

QStringList languages() {
    return {"en", "uk"};
}

void useLanguage(const QString& code) {
    const QString language = languages().contains(code) ? code : systemLanguage();
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    install("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install("qtbase_" + language, ":/translations");
    install("homeward_" + language, ":/translations");
    // The installed file is asked first, so that a wording can be mended without a new build.
    install("homeward_" + language,
            QCoreApplication::applicationDirPath() + "/../share/homeward/translations");
    QLocale::setDefault(QLocale(language == "en" ? "en_GB" : language));
}

QLocale languageLocale() {
    return {};
}

} // namespace homeward
