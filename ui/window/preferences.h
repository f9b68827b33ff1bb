#pragma once

#include <QStringList>

namespace homeward::ui {

// Kept in QSettings. An empty language or theme follows the system.

QString preferredLanguage();
void setPreferredLanguage(const QString& code);

/// "light" or "dark".
QString preferredTheme();
void setPreferredTheme(const QString& theme);

/// Installs both. Widgets that exist already must be made again.
void applyPreferences();

/// The newest first. An entry is a project, or the timetables that were opened together.
QList<QStringList> recentFiles();
void noteRecent(const QStringList& paths);
QString recentTitle(const QStringList& paths);

} // namespace homeward::ui
