#pragma once

#include "ui/common/exporting.h"
#include "ui/document/desk.h"
#include "ui/drawing/gantt_rows.h"

#include <QMenu>

namespace homeward::ui {

class Files;

/// All that can be written out, each offered only while there is something to write.
class ExportMenu : public QMenu {
public:
    ExportMenu(QWidget* window, Desk& desk, const Files& files, std::function<Alignment()> alignment);

private:
    /// `prepare` runs on the UI thread, and takes copies of what its result will write on a worker.
    void add(const QString& text, const QStringList& filters, const std::function<bool()>& isPossible,
             const std::function<WriteExport()>& prepare);
    void addChart(std::function<Alignment()> alignment);
    QString nameFor(const QString& text) const;

    Desk& desk_;
    const Files& files_;
};

} // namespace homeward::ui
