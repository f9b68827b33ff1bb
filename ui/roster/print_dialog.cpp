#include "ui/roster/print_dialog.h"

#include "formats/files.h"
#include "project/record/closing.h"
#include "report/cover_words.h"
#include "ui/common/date_pickers.h"
#include "ui/common/exporting.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/print/roster_print.h"
#include "ui/roster/roster_exports.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSettings>

namespace homeward::ui {

namespace {

class PrintDialog : public QDialog {
public:
    enum Answer { ToPrinter = Accepted, ToFile };

    PrintDialog(const RosterEditor& editor, std::optional<Date> day)
        : QDialog(editor.dialogParent()), desk_(editor.desk()), form_(new QFormLayout(this)),
          whose_(beginForm(*form_, editor)), company_(new QLineEdit(desk_.project().companyName, this)),
          date_(new DateBox("day", {})) {
        const roster::Roster& roster = editor.report()->roster();
        setWindowTitle(Text::tr("Print…"));
        company_->setObjectName("company");
        company_->setPlaceholderText(editor.report()->companyTitle());
        date_->setRange(toQDate(roster.start), toQDate(roster.dates().last()));
        date_->setDate(toQDate(std::clamp(day.value_or(desk_.today()), roster.start, roster.dates().last())));
        date_->setAccessibleName(day_->text());
        std::ranges::for_each(papers, [&](Paper paper) { paper_->addItem(paperKey(paper)); });
        const bool usesLetter =
            QLocale().territory() == QLocale::UnitedStates || QLocale().territory() == QLocale::Canada;
        paper_->setCurrentIndex(
            QSettings()
                .value("print/paper", static_cast<int>(usesLetter ? Paper::Letter : Paper::A4))
                .toInt() %
            paper_->count());
        carrier_->setText(desk_.project().record.carrier);
        carrier_->setPlaceholderText(Text::tr("For the inspector's roster"));
        first_->setDate(toQDate(roster.start));
        last_->setDate(toQDate(roster.dates().last()));
        first_->setAccessibleName(Text::tr("First day"));
        last_->setAccessibleName(Text::tr("Last day"));
        for (QCheckBox* box : {since_, published_}) {
            box->setEnabled(publishedAt(desk_.project().record, roster).has_value());
        }
        wall_->setChecked(!day);
        crews_->setChecked(!day);
        day_->setChecked(day.has_value());
        changes_->setChecked(day && !roster.had.empty());
        // A plan that the roster no longer follows would mislead on the same wall.
        plan_->setEnabled(whose_.isOnPlan && desk_.planner.isReady() && desk_.planner.solution()->plan);

        QDialogButtonBox* buttons = okCancel(this, Text::tr("Print…"));
        QPushButton* save = button(Text::tr("Save as PDF…"), [this] { done(ToFile); });
        buttons->addButton(save, QDialogButtonBox::ActionRole);
        form_->addRow(
            Text::tr("Sheets", "of paper"),
            widgetOf(columnOf({wall_, crews_, widgetOf(rowOf({day_, signingOn_, date_, nullptr})),
                               widgetOf(rowOf({inspector_, first_, last_})), changes_, since_, plan_})));
        form_->addRow(QString(), published_);
        form_->addRow(Text::tr("Paper"), paper_);
        form_->addRow(Text::tr("Company"), company_);
        form_->addRow(Text::tr("Code and address"), carrier_);
        form_->addRow(buttons);

        const std::array boxes{wall_, crews_, day_, changes_, plan_, signingOn_, inspector_, since_};
        const auto enable = [=, this] {
            save->setEnabled(std::ranges::any_of(boxes, &QCheckBox::isChecked) &&
                             (date_->error() + first_->error() + last_->error()).isEmpty());
            buttons->button(QDialogButtonBox::Ok)->setEnabled(save->isEnabled());
        };
        for (const QCheckBox* box : boxes) {
            connect(box, &QCheckBox::toggled, this, enable);
        }
        for (const DateBox* box : {date_, first_, last_}) {
            connect(box, &QLineEdit::textChanged, this, enable);
        }
    }

    int ask() { return whose_.crews == nullptr ? Rejected : exec(); }
    QString company() const { return company_->text().simplified(); }
    QString carrier() const { return carrier_->text().simplified(); }

    /// Of the roster on show, or of its published copy. Throws Refusal.
    RosterReport report(const roster::Roster& shown) const {
        Project project = desk_.project();
        if (!published_->isChecked()) {
            return {shown, project, whose_.only()};
        }
        project.rosters = project.record.published;
        return RosterReport::ofDates(
            shown.dates().within(project.rosters[project.rosters.indexFrom(shown.start)].dates()), project,
            onlyOf(shown));
    }

    /// Throws Refusal.
    PrintChoice choice(const roster::Roster& shown) const {
        QSettings().setValue("print/paper", paper_->currentIndex());
        const DateRange inspected{fromQDate(first_->date()), fromQDate(last_->date().addDays(1))};
        return {wall_->isChecked(),
                crews_->isChecked(),
                day_->isChecked() ? std::optional(fromQDate(date_->date())) : std::nullopt,
                changes_->isChecked(),
                plan_->isChecked() ? desk_.planner.solution() : nullptr,
                papers.at(paper_->currentIndex()),
                {},
                since_->isChecked(),
                inspector_->isChecked() ? std::make_shared<const RosterReport>(RosterReport::ofDates(
                                              inspected, desk_.project(), onlyOf(shown)))
                                        : nullptr,
                signingOn_->isChecked() ? std::optional(fromQDate(date_->date())) : std::nullopt};
    }

private:
    std::optional<roster::Crew> onlyOf(const roster::Roster& shown) const {
        return whose_.only() ? std::optional(shown.crews[*whose_.only()]) : std::nullopt;
    }

    const Desk& desk_;
    QFormLayout* form_;
    WhoseForm whose_;
    QLineEdit* company_;
    DateBox* date_;
    QCheckBox* wall_ = new QCheckBox(Text::tr("The wall chart"));
    QCheckBox* crews_ = new QCheckBox(Text::tr("Each crew's month"));
    QCheckBox* day_ = new QCheckBox(Text::tr("Day sheet"));
    QCheckBox* changes_ = new QCheckBox(Text::tr("Changes"));
    QCheckBox* plan_ = new QCheckBox(Text::tr("The chart of the plan"));
    QCheckBox* signingOn_ = new QCheckBox(Text::tr("Signing-on list"));
    QCheckBox* inspector_ = new QCheckBox(Text::tr("The inspector's roster"));
    QCheckBox* since_ = new QCheckBox(Text::tr("Changes since it was published"));
    QCheckBox* published_ = new QCheckBox(Text::tr("Print it as it was published"));
    DateBox* first_ = new DateBox("first", {});
    DateBox* last_ = new DateBox("last", {});
    QLineEdit* carrier_ = new QLineEdit;
    QComboBox* paper_ = new QComboBox;
};

void printChosen(RosterEditor& editor, const RosterReport& report, PrintChoice choice, bool isToFile) {
    if (choice.hasChanges) {
        choice.otherChanges = otherReportsWithChanges(report, editor.desk().project());
    }
    if (isToFile) {
        const QByteArray charted = choice.plan ? rosterPdf(report, choice) : QByteArray();
        saveAs(editor, Text::tr("Roster"), {"PDF (*.pdf)"}, [&](const QString& path, const Watch&) {
            writeFile(path, choice.plan ? charted : rosterPdf(report, choice));
        });
        return;
    }
    previewPages(editor.dialogParent(), choice,
                 [&](QPagedPaintDevice& device) { printRoster(device, report, choice); });
}

} // namespace

void askAndPrint(RosterEditor& editor, std::optional<Date> day) {
    PrintDialog dialog(editor, day);
    const int answer = dialog.ask();
    if (answer == QDialog::Rejected) {
        return;
    }
    editor.desk().document.edit(Text::tr("name the company"), [&](Project& project) {
        project.companyName = dialog.company();
        project.record.carrier = dialog.carrier();
    });
    try {
        const auto shown = editor.report();
        printChosen(editor, dialog.report(shown->roster()), dialog.choice(shown->roster()),
                    answer == PrintDialog::ToFile);
    } catch (const Refusal& refusal) {
        showProblems(editor.dialogParent(), Text::tr("Nothing was exported."), refusal.problems());
    }
}

} // namespace homeward::ui
