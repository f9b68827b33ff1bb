#include "ui/window/preferences.h"

#include "text/translate.h"
#include "ui/drawing/theme.h"

#include <QApplication>
#include <QDir>
#include <QIcon>
#include <QPalette>
#include <QSettings>

namespace homeward::ui {
namespace {

constexpr int mostRecent = 8;

} // namespace

QString preferredLanguage() {
    return QSettings().value("language").toString();
}

void setPreferredLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

QString preferredTheme() {
    return QSettings().value("theme").toString();
}

void setPreferredTheme(const QString& theme) {
    QSettings().setValue("theme", theme);
}

void applyPreferences() {
    // Asked once, before our own palette hides the answer.
    static const bool systemIsDark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    useLanguage(preferredLanguage());
    applyTheme(preferredTheme().isEmpty() ? systemIsDark : preferredTheme() == "dark");
    // On Windows, the icon is that of the program's file.
#if HOMEWARD_QT_SVG
    QApplication::setWindowIcon(QIcon(":/resources/homeward.svg"));
#endif
}

QList<QStringList> recentFiles() {
    QList<QStringList> entries;
    for (const QString& entry : QSettings().value("recent").toStringList()) {
        if (const QStringList paths = entry.split('\n');
            std::ranges::all_of(paths, qOverload<const QString&>(&QFileInfo::exists))) {
            entries << paths;
        }
    }
    return entries;
}

void noteRecent(const QStringList& paths) {
    QStringList whole;
    for (const QString& path : paths) {
        whole << QFileInfo(path).absoluteFilePath();
    }
    QStringList entries = QStringList{whole.join('\n')} + QSettings().value("recent").toStringList();
    entries.removeDuplicates();
    QSettings().setValue("recent", entries.mid(0, mostRecent));
}

QString recentTitle(const QStringList& paths) {
    QStringList names;
    for (const QString& path : paths) {
        names << QFileInfo(path).fileName();
    }
    return QString("%1 (%2)").arg(names.join(" + "), QFileInfo(paths.front()).dir().dirName());
}

} // namespace homeward::ui
