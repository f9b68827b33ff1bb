#include "ui/roster/print_dialog.h"

#include "formats/files.h"
#include "report/cover_words.h"
#include "ui/common/date_pickers.h"
#include "ui/common/widgets.h"
#include "ui/print/roster_print.h"
#include "ui/roster/roster_exports.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QPushButton>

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
        paper_->addItems({"A4", "A3"});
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
            widgetOf(columnOf({wall_, crews_, widgetOf(rowOf({day_, date_, nullptr})), changes_, plan_})));
        form_->addRow(Text::tr("Paper"), paper_);
        form_->addRow(Text::tr("Company"), company_);
        form_->addRow(buttons);

        const std::array boxes{wall_, crews_, day_, changes_, plan_};
        const auto enable = [=, this] {
            save->setEnabled(std::ranges::any_of(boxes, &QCheckBox::isChecked) &&
                             (!day_->isChecked() || date_->error().isEmpty()));
            buttons->button(QDialogButtonBox::Ok)->setEnabled(save->isEnabled());
        };
        for (const QCheckBox* box : boxes) {
            connect(box, &QCheckBox::toggled, this, enable);
        }
        connect(date_, &QLineEdit::textChanged, this, enable);
    }

    int ask() { return whose_.crews == nullptr ? Rejected : exec(); }
    QString company() const { return company_->text().simplified(); }
    std::optional<roster::CrewId> only() const { return whose_.only(); }

    PrintChoice choice() const {
        return {wall_->isChecked(),
                crews_->isChecked(),
                day_->isChecked() ? std::optional(fromQDate(date_->date())) : std::nullopt,
                changes_->isChecked(),
                plan_->isChecked() ? desk_.planner.solution() : nullptr,
                paper_->currentIndex() == 1};
    }

private:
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
    QComboBox* paper_ = new QComboBox;
};

} // namespace

void askAndPrint(RosterEditor& editor, std::optional<Date> day) {
    PrintDialog dialog(editor, day);
    const int answer = dialog.ask();
    if (answer == QDialog::Rejected) {
        return;
    }
    PrintChoice choice = dialog.choice();
    editor.desk().document.edit(Text::tr("name the company"),
                                [&](Project& project) { project.companyName = dialog.company(); });
    const RosterReport report(editor.report()->roster(), editor.desk().project(), dialog.only());
    if (choice.hasChanges) {
        choice.otherChanges = otherReportsWithChanges(report, editor.desk().project());
    }
    if (answer == PrintDialog::ToFile) {
        const QByteArray charted = choice.plan ? rosterPdf(report, choice) : QByteArray();
        saveAs(editor, Text::tr("Roster"), {"PDF (*.pdf)"}, [&](const QString& path, const Watch&) {
            writeFile(path, choice.plan ? charted : rosterPdf(report, choice));
        });
        return;
    }
    QPrinter printer;
    setUpPages(printer, choice);
    QPrintPreviewDialog preview(&printer, editor.dialogParent());
    QObject::connect(&preview, &QPrintPreviewDialog::paintRequested, &preview,
                     [&](QPrinter* device) { printRoster(*device, report, choice); });
    preview.resize(1000, 680);
    preview.exec();
}

} // namespace homeward::ui
