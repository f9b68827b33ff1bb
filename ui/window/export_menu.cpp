#include "ui/window/export_menu.h"

#include "formats/files.h"
#include "report/plan_tables.h"
#include "report/timetable_export.h"
#include "text/translate.h"
#include "ui/common/messages.h"
#include "ui/lines/charts/chart_picture.h"
#include "ui/window/files.h"

#include <QDir>
#include <QMainWindow>
#include <QStatusBar>

namespace homeward::ui {
namespace {

constexpr auto csvFilter = "CSV (*.csv)";

} // namespace

ExportMenu::ExportMenu(QWidget* window, Desk& desk, const Files& files, std::function<Alignment()> alignment)
    : QMenu(Text::tr("&Export"), window), desk_(desk), files_(files) {
    const Planner& planner = desk.planner;
    add(
        Text::tr("Round trips"), {csvFilter}, [&] { return planner.isReady() && planner.solution()->plan; },
        [&]() -> Write {
            return [solution = planner.solution()](const QString& path, const Watch&) {
                writeFile(path, [&](QIODevice& device) {
                    writeRoundTripsCsv(*solution, device, CsvStyle::forSystem());
                });
            };
        });
    addChart(std::move(alignment));
    add(
        Text::tr("Matrices"), {csvFilter}, [&] { return planner.isReady(); },
        [&]() -> Write {
            return [solution = planner.solution()](const QString& path, const Watch& watch) {
                writeFile(path, [&](QIODevice& device) {
                    writeMatricesCsv(*solution, device, CsvStyle::forSystem(), watch);
                });
            };
        });
    add(
        Text::tr("Timetables"), {"Excel (*.xlsx)", csvFilter}, [&] { return !desk.project().isEmpty(); },
        [&]() -> Write {
            return [project = desk.project()](const QString& path, const Watch&) {
                if (path.endsWith(".csv", Qt::CaseInsensitive)) {
                    writeFile(path, [&](QIODevice& device) {
                        writeCsv(device, CsvStyle::forSystem(), timetableRows(project));
                    });
                } else {
                    writeFile(path, timetablesXlsx(project));
                }
            };
        });
}

QString ExportMenu::askPath(const QString& text, const QStringList& filters) {
    return askFileToSave(parentWidget(), Text::tr("Export: %1").arg(text),
                         files_.baseName() + ", " + text.toLower(), filters);
}

void ExportMenu::report(const QString& path) {
    if (auto* window = qobject_cast<QMainWindow*>(parentWidget())) {
        window->statusBar()->showMessage(Text::tr("Written: %1").arg(QDir::toNativeSeparators(path)), 6000);
    }
}

void ExportMenu::add(const QString& text, const QStringList& filters, const std::function<bool()>& isPossible,
                     const std::function<Write()>& prepare) {
    QAction* action = addAction(text + "…", this, [=, this] {
        const Write write = prepare();
        const QString path = askPath(text, filters);
        if (!path.isEmpty() &&
            runWithProgress(parentWidget(), Text::tr("Writing…"), Text::tr("Nothing was exported."),
                            [&](const Watch& watch) { write(path, watch); })) {
            report(path);
        }
    });
    connect(this, &QMenu::aboutToShow, action, [=] { action->setEnabled(isPossible()); });
}

/// Qt Charts paints on the UI thread only.
void ExportMenu::addChart(std::function<Alignment()> alignment) {
    QAction* action = addAction(Text::tr("Chart") + "…", this, [this, alignment = std::move(alignment)] {
        const GanttRows rows(desk_.planner.solution(), alignment());
        try {
            if (const QString path =
                    askPath(Text::tr("Chart"),
                            QStringList{"PNG (*.png)", "SVG (*.svg)"}.first(HOMEWARD_QT_SVG ? 2 : 1));
                !path.isEmpty()) {
                saveChartPicture(rows, path);
                report(path);
            }
        } catch (const Refusal& refusal) {
            showProblems(parentWidget(), Text::tr("Nothing was exported."), refusal.problems());
        }
    });
    connect(this, &QMenu::aboutToShow, action, [this, action] {
        action->setEnabled(desk_.planner.isReady() && desk_.planner.solution()->plan);
    });
}

} // namespace homeward::ui
