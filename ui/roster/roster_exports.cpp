#include "ui/roster/roster_exports.h"

#include "formats/files.h"
#include "project/planning.h"
#include "project/project_dates.h"
#include "report/record/record_words.h"
#include "report/roster_exports.h"
#include "ui/common/date_pickers.h"
#include "ui/common/edit_dialog.h"
#include "ui/common/exporting.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/print/roster_print.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QFileInfo>
#include <QFormLayout>

namespace homeward::ui {

namespace {

QString endingOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

} // namespace

std::optional<roster::CrewId> WhoseForm::only() const {
    return crews->currentIndex() > 0
               ? std::optional(static_cast<roster::CrewId>(crews->currentData().toInt()))
               : std::nullopt;
}

WhoseForm beginForm(QFormLayout& form, const RosterEditor& editor) {
    WhoseForm whose;
    bool isCurrent = false;
    if (!runWithProgress(
            editor.dialogParent(), Text::tr("Working…"), Text::tr("Nothing was exported."),
            [&, project = editor.desk().project(), report = editor.report()](const Watch& watch) {
                isCurrent = faultsInTimetables(project).isEmpty() &&
                            !isOutOfDate(project, project.rosters.indexFrom(report->roster().start),
                                         Moment::min(), watch);
                whose.isOnPlan = isCurrent && project.isSingleLine() &&
                                 plansWeekIn(project, report->roster().dates()) &&
                                 followsPlan(project, report->roster(), watch);
            })) {
        return whose;
    }
    if (!isCurrent) {
        form.addRow(paragraph(
            Text::tr("The roster is out of date: its trips, rules or crews have changed since it was made."),
            Tone::Alert));
    }
    const auto& report = editor.report();
    if (!report->breaches().empty()) {
        form.addRow(
            paragraph(Text::tr("Breaches of the rules: %1.").arg(report->breaches().size()), Tone::Alert));
    }
    whose.crews = narrowCombo("whose");
    whose.crews->addItem(Text::tr("All crews"));
    for (const roster::CrewId crew : report->crews()) {
        if (crew != roster::noCrew) {
            whose.crews->addItem(report->crewName(crew), static_cast<int>(crew));
        }
    }
    form.addRow(Text::tr("For"), whose.crews);
    form.parentWidget()->setMinimumWidth(whose.crews->fontMetrics().averageCharWidth() * 56);
    return whose;
}

bool saveAs(const RosterEditor& editor, const QString& title, const QStringList& filters,
            const WriteExport& write) {
    return exportAs(editor.dialogParent(), title, title + ' ' + isoText(editor.report()->roster().start),
                    filters, write);
}

void saveRoster(RosterEditor& editor) {
    QDialog dialog(editor.dialogParent());
    dialog.setWindowTitle(Text::tr("Roster"));
    auto* form = new QFormLayout(&dialog);
    const WhoseForm whose = beginForm(*form, editor);
    form->addRow(okCancel(&dialog));
    if (whose.crews == nullptr || dialog.exec() != QDialog::Accepted) {
        return;
    }
    const RosterReport report(editor.report()->roster(), editor.desk().project(), whose.only());
    QStringList filters{"Excel (*.xlsx)", "PDF (*.pdf)", "CSV (*.csv)", "iCalendar (*.ics)"};
    if (editor.desk().project().feed) {
        filters << "TODS (*.zip)";
    }
    Problems remarks;
    QString ending;
    const auto write = [&, project = editor.desk().project()](const QString& path, const Watch& watch) {
        ending = endingOf(path);
        if (ending == "csv") {
            writeRows(path, legRows(report));
        } else {
            writeFile(path, ending == "pdf"    ? rosterPdf(report, {.hasWallChart = !report.onlyCrew()})
                            : ending == "xlsx" ? rosterXlsx(report)
                            : ending == "ics"  ? rosterIcs(report, project)
                                               : rosterTods(report, project, remarks, watch));
        }
    };
    if (!saveAs(editor, Text::tr("Roster"), filters, write)) {
        return;
    }
    if (ending == "ics") {
        editor.desk().document.noteCalendarsSent();
    }
    if (!remarks.empty()) {
        showProblems(editor.dialogParent(), Text::tr("The roster was written, with these warnings."),
                     remarks);
    }
}

void saveHours(RosterEditor& editor) {
    const DateRange shown = editor.report()->roster().dates();
    EditDialog dialog(editor.dialogParent(), Text::tr("Hours for the payroll"));
    DateBox* first = dialog.addDate("first", Text::tr("First day"), toQDate(shown.first));
    DateBox* last = dialog.addDate("last", Text::tr("Last day"), toQDate(shown.last()));
    QCheckBox* byWeek =
        dialog.addTick("byWeek", Text::tr("A row for each week, in CSV. A workbook has both."));
    std::optional<RosterReport> report;
    const bool isTaken = dialog.ask([&]() -> EditDialog::Outcome {
        report = RosterReport::ofDates({fromQDate(first->date()), fromQDate(last->date().addDays(1))},
                                       editor.desk().project());
        const auto cost = costOfHours(*report);
        return {cost ? QStringList{Text::tr("Cost") + ": " +
                                   Text::tr("about %1").arg(moneyText(*cost, report->record().pay))}
                     : QStringList()};
    });
    if (isTaken) {
        saveAs(editor, Text::tr("Hours for the payroll"), {"Excel (*.xlsx)", "CSV (*.csv)"},
               [&, step = byWeek->isChecked() ? PayrollBy::Week : PayrollBy::Day](const QString& path,
                                                                                  const Watch&) {
                   if (endingOf(path) == "csv") {
                       writeRows(path, payrollRows(*report, step));
                   } else {
                       writeFile(path, payrollXlsx(*report));
                   }
               });
    }
}

void saveCalendars(RosterEditor& editor) {
    const QString folder = askFolder(editor.dialogParent(), Text::tr("A calendar for each crew"));
    int count = 0;
    const auto write = [&, report = editor.report(), project = editor.desk().project()](const Watch& watch) {
        count = writeCalendars(folder, *report, project, watch);
    };
    if (!folder.isEmpty() && runWithProgress(editor.dialogParent(), Text::tr("Writing…"),
                                             Text::tr("Not all calendars were written."), write)) {
        editor.desk().document.noteCalendarsSent();
        tellNews(editor.dialogParent(), Text::tr("Calendars written to %1: %2.")
                                            .arg(QDir::toNativeSeparators(folder), QString::number(count)));
    }
}

} // namespace homeward::ui
