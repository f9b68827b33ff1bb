#pragma once

#include "assignment/watch.h"

#include <QStringList>

#include <functional>

class QPagedPaintDevice;
class QWidget;

// The ways in which any page sends its work to a file or a printer.

namespace homeward {
struct Project;
}

namespace homeward::ui {

struct PrintChoice;

/// Runs on a worker.
using WriteExport = std::function<void(const QString& path, const Watch& watch)>;

/// Asks where, offering `name`, and writes. False if nothing was written.
bool exportAs(QWidget* parent, const QString& title, const QString& name, const QStringList& filters,
              const WriteExport& write);

/// In the window's status bar.
void tellNews(QWidget* widget, const QString& news);
void tellWritten(QWidget* widget, const QString& path);

/// As CSV for this system's spreadsheets.
void writeRows(const QString& path, const QList<QStringList>& rows);

/// As CSV or a workbook, by the path's ending.
void writeTimetables(const QString& path, const Project& project);

void previewPages(QWidget* parent, const PrintChoice& choice,
                  const std::function<void(QPagedPaintDevice&)>& print);

} // namespace homeward::ui
