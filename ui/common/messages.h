#pragma once

#include "ui/document/job.h"

#include <QStringList>

#include <optional>

class QWidget;

namespace homeward::ui {

/// The first few in sight, and all under Details.
void showProblems(QWidget* parent, const QString& heading, Problems problems);

/// Gives the index of the choice. The first is the default, and Escape takes the last.
int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& choices);

/// Empty if cancelled. They start in the folder that was last used.
QStringList askFilesToOpen(QWidget* parent, const QString& title, const QString& filter);
QStringList askTablesToOpen(QWidget* parent, const QString& title);

/// Each filter is like "CSV (*.csv)". A name without one of their endings gets that of the chosen filter.
QString askFileToSave(QWidget* parent, const QString& title, const QString& name, const QStringList& filters);

QString askFolder(QWidget* parent, const QString& title);

/// Runs `work` off the UI thread, with progress and Cancel if it takes a while, and shows what it throws
/// under `failure`. False if it failed or was cancelled.
bool runWithProgress(QWidget* parent, const QString& doing, const QString& failure,
                     const std::function<void(const Watch&)>& work);

} // namespace homeward::ui
