#include "ui/window/export_menu.h"

#include "formats/files.h"
#include "report/plan_tables.h"
#include "text/translate.h"
#include "ui/common/exporting.h"
#include "ui/common/messages.h"
#include "ui/lines/charts/chart_picture.h"
#include "ui/window/files.h"

namespace homeward::ui {
namespace {

constexpr auto csvFilter = "CSV (*.csv)";

} // namespace

ExportMenu::ExportMenu(QWidget* window, Desk& desk, const Files& files, std::function<Alignment()> alignment)
    : QMenu(Text::tr("&Export"), window), desk_(desk), files_(files) {
    const Planner& planner = desk.planner;
    add(
        Text::tr("Round trips"), {csvFilter}, [&] { return planner.isReady() && planner.solution()->plan; },
        [&]() -> WriteExport {
            return [solution = planner.solution()](const QString& path, const Watch&) {
                writeFile(path, [&](QIODevice& device) {
                    writeRoundTripsCsv(*solution, device, CsvStyle::forSystem());
                });
            };
        });
    addChart(std::move(alignment));
    add(
        Text::tr("Matrices"), {csvFilter}, [&] { return planner.isReady(); },
        [&]() -> WriteExport {
            return [solution = planner.solution()](const QString& path, const Watch& watch) {
                writeFile(path, [&](QIODevice& device) {
                    writeMatricesCsv(*solution, device, CsvStyle::forSystem(), watch);
                });
            };
        });
    add(
        Text::tr("Timetables"), {"Excel (*.xlsx)", csvFilter}, [&] { return !desk.project().isEmpty(); },
        [&]() -> WriteExport {
            return [project = desk.project()](const QString& path, const Watch&) {
                writeTimetables(path, project);
            };
        });
}

QString ExportMenu::nameFor(const QString& text) const {
    return files_.baseName() + ", " + text.toLower();
}

void ExportMenu::add(const QString& text, const QStringList& filters, const std::function<bool()>& isPossible,
                     const std::function<WriteExport()>& prepare) {
    QAction* action = addAction(
        text + "…", this, [=, this] { exportAs(parentWidget(), text, nameFor(text), filters, prepare()); });
    connect(this, &QMenu::aboutToShow, action, [=] { action->setEnabled(isPossible()); });
}

/// Qt Charts paints on the UI thread only.
void ExportMenu::addChart(std::function<Alignment()> alignment) {
    QAction* action = addAction(Text::tr("Chart") + "…", this, [this, alignment = std::move(alignment)] {
        const GanttRows rows(desk_.planner.solution(), alignment());
        const QString path = askFileToSave(
            parentWidget(), Text::tr("Export: %1").arg(Text::tr("Chart")), nameFor(Text::tr("Chart")),
            QStringList{"PNG (*.png)", "SVG (*.svg)"}.first(HOMEWARD_QT_SVG ? 2 : 1));
        if (path.isEmpty()) {
            return;
        }
        try {
            saveChartPicture(rows, path);
            tellWritten(parentWidget(), path);
        } catch (const Refusal& refusal) {
            showProblems(parentWidget(), Text::tr("Nothing was exported."), refusal.problems());
        }
    });
    connect(this, &QMenu::aboutToShow, action, [this, action] {
        action->setEnabled(desk_.planner.isReady() && desk_.planner.solution()->plan);
    });
}

} // namespace homeward::ui
