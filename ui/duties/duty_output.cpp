#include "ui/duties/duty_output.h"

#include "formats/files.h"
#include "import/tables/duty_list.h"
#include "report/duties/duty_exports.h"
#include "report/duties/feed_blocks.h"
#include "report/timetable_export.h"
#include "ui/common/exporting.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/import/table_import.h"
#include "ui/print/roster_print.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QPushButton>

namespace homeward::ui {
namespace {

void saveDutiesAs(QWidget* parent, const DutyPlanner& planner, const QStringList& filters,
                  const std::function<void(const QString&)>& write) {
    exportAs(parent, Text::tr("Duties"), Text::tr("Duties") + ", " + planner.kindTitle(planner.kind()),
             filters, [&](const QString& path, const Watch&) { write(path); });
}

} // namespace

void previewDuties(QWidget* parent, const DutyReport& report, const DutySheets& sheets, const QString& days) {
    // A copy, since the search may go on while the dialog is open.
    previewPages(parent, {}, [report, sheets, days](QPagedPaintDevice& device) {
        printDuties(device, report, sheets, days);
    });
}

void askAndPrintDuties(QWidget* parent, const DutyPlanner& planner) {
    constexpr int toFile = 2;
    // The search may replace the planner's while the dialog is open.
    const DutyReportPtr report = planner.report(); // NOLINT(performance-unnecessary-copy-initialization)
    const QString days = planner.kindTitle(planner.kind());
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Print the duties"));
    const std::array ticks{new QCheckBox(Text::tr("The list of duties")),
                           new QCheckBox(Text::tr("Duty cards")), new QCheckBox(Text::tr("Running boards"))};
    QDialogButtonBox* buttons = okCancel(&dialog, Text::tr("Print…"));
    QPushButton* pdf = button(Text::tr("Save as PDF…"), [&] { dialog.done(toFile); });
    buttons->addButton(pdf, QDialogButtonBox::ActionRole);
    for (QCheckBox* tick : ticks) {
        tick->setChecked(true);
        QObject::connect(tick, &QCheckBox::toggled, &dialog, [&] {
            pdf->setEnabled(std::ranges::any_of(ticks, &QCheckBox::isChecked));
            buttons->button(QDialogButtonBox::Ok)->setEnabled(pdf->isEnabled());
        });
    }
    dialog.setLayout(columnOf({ticks[0], ticks[1], ticks[2], buttons}, 12));
    const int answer = dialog.exec();
    const DutySheets sheets{ticks[0]->isChecked(), ticks[1]->isChecked(), ticks[2]->isChecked()};
    if (answer == toFile) {
        saveDutiesAs(parent, planner, {"PDF (*.pdf)"},
                     [&](const QString& path) { writeFile(path, dutiesPdf(*report, sheets, days)); });
    } else if (answer == QDialog::Accepted) {
        previewDuties(parent, *report, sheets, days);
    }
}

void exportDuties(QWidget* parent, const DutyPlanner& planner) {
    const Project project = withBlocksAndDuties(planner.document().project(), planner.report()->schedule());
    QStringList filters{"Excel (*.xlsx)", "CSV (*.csv)"};
    if (project.feed) {
        filters << "GTFS trips.txt (*.txt)";
    }
    saveDutiesAs(parent, planner, filters, [&, report = planner.report()](const QString& path) {
        if (path.endsWith(".txt", Qt::CaseInsensitive)) {
            writeFile(path, feedTripsWithBlocks(project, report->judged()));
        } else {
            writeTimetables(path, project);
        }
    });
}

void importPresentDuties(QWidget* parent, Document& document) {
    const QString title = Text::tr("Import our duties");
    for (const QString& path : askFilesToOpen(
             parent, title, Text::tr("Tables of duty and trip (*.csv *.tsv *.txt *.xlsx *.xls *.ods)"))) {
        DutyList list;
        const auto read = [&](const Workbook& book, const Answers& answers) {
            list = readDutyList(book, document.project(), answers);
            return TableRead{Text::tr("%n trip(s)", nullptr, static_cast<int>(list.duties.size())),
                             list.remarks};
        };
        if (importTableFile(parent, document, path, {title, dutyTable(), read})) {
            document.edit(Text::tr("import our duties"),
                          [&](Project& project) { setPresentDuties(project, list); });
        }
    }
}

} // namespace homeward::ui
