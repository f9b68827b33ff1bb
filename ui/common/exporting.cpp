#include "ui/common/exporting.h"

#include "formats/csv_writer.h"
#include "formats/files.h"
#include "report/timetable_export.h"
#include "text/translate.h"
#include "ui/common/messages.h"
#include "ui/print/roster_print.h"

#include <QDir>
#include <QMainWindow>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QStatusBar>

namespace homeward::ui {

bool exportAs(QWidget* parent, const QString& title, const QString& name, const QStringList& filters,
              const WriteExport& write) {
    const QString path = askFileToSave(parent, Text::tr("Export: %1").arg(title), name, filters);
    if (path.isEmpty() || !runWithProgress(parent, Text::tr("Writing…"), Text::tr("Nothing was exported."),
                                           [&](const Watch& watch) { write(path, watch); })) {
        return false;
    }
    tellWritten(parent, path);
    return true;
}

void tellNews(QWidget* widget, const QString& news) {
    if (auto* window = qobject_cast<QMainWindow*>(widget != nullptr ? widget->window() : nullptr)) {
        window->statusBar()->showMessage(news, 6000);
    }
}

void tellWritten(QWidget* widget, const QString& path) {
    tellNews(widget, Text::tr("Written: %1").arg(QDir::toNativeSeparators(path)));
}

void writeRows(const QString& path, const QList<QStringList>& rows) {
    writeFile(path, [&](QIODevice& device) { writeCsv(device, CsvStyle::forSystem(), rows); });
}

void writeTimetables(const QString& path, const Project& project) {
    if (path.endsWith(".csv", Qt::CaseInsensitive)) {
        writeRows(path, timetableRows(project));
    } else {
        writeFile(path, timetablesXlsx(project));
    }
}

void previewPages(QWidget* parent, const PrintChoice& choice,
                  const std::function<void(QPagedPaintDevice&)>& print) {
    QPrinter printer;
    setUpPages(printer, choice);
    QPrintPreviewDialog preview(&printer, parent);
    QObject::connect(&preview, &QPrintPreviewDialog::paintRequested, &preview,
                     [&](QPrinter* device) { print(*device); });
    preview.resize(1000, 680);
    preview.exec();
}

} // namespace homeward::ui
