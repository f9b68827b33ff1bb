#include "ui/roster/roster_exports.h"

#include "formats/files.h"
#include "project/project_dates.h"
#include "project/roster_orders.h"
#include "report/roster_exports.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/print/roster_print.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QPrintPreviewDialog>
#include <QPrinter>

namespace homeward::ui {
namespace {

/// The report for the crews that are chosen, and what to print of it. Null if cancelled.
std::pair<std::unique_ptr<RosterReport>, PrintChoice> askWhose(QWidget* window, const Desk& desk,
                                                               const RosterReport& whole) {
    bool isCurrent = false;
    bool isOnPlan = false;
    if (!runWithProgress(window, Text::tr("Working…"), Text::tr("Nothing was exported."),
                         [&, project = desk.project()](const Watch& watch) {
                             isCurrent = faultsInTimetables(project).isEmpty() &&
                                         !isOutOfDate(whole.roster(), project, watch);
                             isOnPlan =
                                 isCurrent && !project.company && followsPlan(whole.roster(), project, watch);
                         })) {
        return {};
    }
    QDialog dialog(window);
    dialog.setWindowTitle(Text::tr("Roster"));
    auto* crews = new QComboBox;
    crews->addItem(Text::tr("All crews"));
    for (const roster::CrewId crew : whole.crews()) {
        if (crew != roster::noCrew) {
            crews->addItem(whole.crewName(crew), static_cast<int>(crew));
        }
    }
    auto* form = new QFormLayout(&dialog);
    if (!isCurrent) {
        form->addRow(paragraph(
            Text::tr("The roster is out of date: its trips, rules or crews have changed since it was made."),
            Tone::Alert));
    }
    if (!whole.breaches().empty()) {
        form->addRow(
            paragraph(Text::tr("Breaches of the rules") + ": " + QString::number(whole.breaches().size()),
                      Tone::Alert));
    }
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 56);
    form->addRow(Text::tr("For"), crews);
    auto* sheets = new QCheckBox(Text::tr("On paper, add each crew's duty sheet"));
    // Those of a town's whole network fill a thousand pages.
    sheets->setChecked(!whole.isOfCompany());
    QObject::connect(crews, &QComboBox::activated, sheets,
                     [sheets](int index) { sheets->setChecked(index > 0 || sheets->isChecked()); });
    form->addRow(sheets);
    form->addRow(okCancel(&dialog));
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    const auto only = crews->currentIndex() > 0
                          ? std::optional(static_cast<roster::CrewId>(crews->currentData().toInt()))
                          : std::nullopt;
    // A plan that the roster no longer follows would mislead on the same wall.
    const bool withPlan = !only && isOnPlan && desk.planner.isReady() && desk.planner.solution()->plan &&
                          plansWeekIn(desk.project(), whole.roster().dates());
    return {std::make_unique<RosterReport>(whole.roster(), desk.project(), only),
            PrintChoice{sheets->isChecked(), withPlan ? desk.planner.solution() : nullptr}};
}

} // namespace

void exportRoster(QWidget* window, const Desk& desk, const RosterEditor& editor) {
    const auto chosen = askWhose(window, desk, *editor.report());
    if (!chosen.first) {
        return;
    }
    const RosterReport& report = *chosen.first;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): a worker reads it while plans arrive.
    const Project project = desk.project();
    QStringList filters{"PDF (*.pdf)", "Excel (*.xlsx)", "CSV (*.csv)", "iCalendar (*.ics)"};
    if (project.feed) {
        filters << "TODS (*.zip)";
    }
    const QString path =
        askFileToSave(window, Text::tr("Export: %1").arg(Text::tr("Roster")),
                      Text::tr("Roster") + ' ' + report.date(0).toString(Qt::ISODate), filters);
    if (path.isEmpty()) {
        return;
    }
    const QString ending = QFileInfo(path).suffix().toLower();
    const PrintChoice& choice = chosen.second;
    const QByteArray charted = ending == "pdf" && choice.plan ? rosterPdf(report, choice) : QByteArray();
    Problems remarks;
    const bool isWritten = runWithProgress(
        window, Text::tr("Writing…"), Text::tr("Nothing was exported."), [&](const Watch& watch) {
            if (ending == "csv") {
                writeFile(path, [&](QIODevice& device) {
                    writeCsv(device, CsvStyle::forSystem(), legRows(report));
                });
            } else {
                writeFile(path, ending == "pdf"    ? (choice.plan ? charted : rosterPdf(report, choice))
                                : ending == "xlsx" ? rosterXlsx(report)
                                : ending == "ics"  ? rosterIcs(report)
                                                   : rosterTods(report, project, remarks, watch));
            }
        });
    if (isWritten && !remarks.empty()) {
        showProblems(window, Text::tr("Written: %1").arg(path), remarks);
    }
}

void previewPrint(QWidget* window, const Desk& desk, const RosterEditor& editor) {
    const auto chosen = askWhose(window, desk, *editor.report());
    if (!chosen.first) {
        return;
    }
    QPrinter printer;
    setUpPages(printer);
    QPrintPreviewDialog preview(&printer, window);
    QObject::connect(&preview, &QPrintPreviewDialog::paintRequested, &preview,
                     [&](QPrinter* device) { printRoster(*device, *chosen.first, chosen.second); });
    preview.resize(1000, 680);
    preview.exec();
}

} // namespace homeward::ui
