#include "ui/roster/roster_dialogs.h"

#include "report/staff_words.h"
#include "text/limits.h"
#include "ui/common/date_pickers.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDateEdit>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>

namespace homeward::ui {
namespace {

/// Lets the dialog be accepted only while a box's date is in a range. A range on the box itself would turn
/// down the digits of a good date while they are typed, and leave another.
void requireRange(QDialogButtonBox* buttons, QLabel* note, QDate date, Dates range) {
    const bool isInside = date >= range.first && date <= range.second;
    buttons->button(QDialogButtonBox::Ok)->setEnabled(isInside);
    note->setText(isInside ? QString()
                           : Text::tr("Choose a day from %1 to %2.")
                                 .arg(range.first.toString(Qt::ISODate), range.second.toString(Qt::ISODate)));
}

QString wayNote(roster::Way way) {
    return std::array{
        Text::tr("The plan as it is shown. Each depot may need other crews than it has."),
        Text::tr("The shortest plan that is found to be covered by the listed crews, at their own depots."),
        Text::tr(
            "The plan that is found to need the fewest crews, within the longest time away that the rules "
            "allow. With no such limit, it is as short as the plan that is shown.")}
        .at(static_cast<std::size_t>(way));
}

void addWays(QFormLayout& form, WayChoice* choice) {
    if (choice == nullptr) {
        return;
    }
    auto* box = new QComboBox;
    box->setObjectName("way");
    for (const roster::Way way : roster::ways) {
        if (way != roster::Way::FitCrews || choice->canFit) {
            box->addItem(wayTitle(way), static_cast<int>(way));
        }
    }
    box->setCurrentIndex(box->findData(static_cast<int>(choice->way)));
    QLabel* note = paragraph(wayNote(choice->way), Tone::Muted);
    note->setMinimumHeight(4 * note->fontMetrics().height());
    note->setAlignment(Qt::AlignTop);
    QObject::connect(box, &QComboBox::currentIndexChanged, note, [=] {
        choice->way = static_cast<roster::Way>(box->currentData().toInt());
        note->setText(wayNote(choice->way));
    });
    form.addRow(Text::tr("Plan for"), box);
    form.addRow(note);
}

} // namespace

std::optional<Dates> askDates(QWidget* parent, const QString& title, Dates suggested, const QString& okText,
                              WayChoice* way) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    QDateEdit* first = dateBox("first", suggested.first);
    QDateEdit* last = dateBox("last", suggested.second);
    QLabel* note = paragraph({}, Tone::Alert);
    QDialogButtonBox* buttons = okCancel(&dialog, okText);
    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("First day"), first);
    form->addRow(Text::tr("Last day"), last);
    addWays(*form, way);
    form->addRow(note);
    form->addRow(buttons);
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 56);
    const bool isMonth = suggested.first.addMonths(1).addDays(-1) == suggested.second;
    const auto check = [&] {
        requireRange(buttons, note, last->date(),
                     {first->date(), first->date().addDays(limits::rosterDays - 1)});
    };
    QObject::connect(first, &QDateEdit::dateChanged, &dialog, [&](QDate date) {
        last->setDate(isMonth ? date.addMonths(1).addDays(-1)
                              : date.addDays(suggested.first.daysTo(suggested.second)));
        check();
    });
    QObject::connect(last, &QDateEdit::dateChanged, &dialog, check);
    return dialog.exec() == QDialog::Accepted ? std::optional(Dates(first->date(), last->date()))
                                              : std::nullopt;
}

std::optional<QDate> askDate(QWidget* parent, const QString& title, QDate suggested, Dates range,
                             WayChoice* way) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    QDateEdit* first = dateBox("first", suggested);
    QLabel* note = paragraph({}, Tone::Alert);
    QDialogButtonBox* buttons = okCancel(&dialog, Text::tr("Show the changes"));
    auto* form = new QFormLayout(&dialog);
    form->addRow(paragraph(way != nullptr
                               ? Text::tr("Earlier days stay as they are. From this one on, the round trips "
                                          "are those of a new plan, which may change many.")
                               : Text::tr("Earlier days stay as they are. From this one on, as few round "
                                          "trips as possible change crews."),
                           Tone::Muted));
    form->addRow(Text::tr("First day"), first);
    addWays(*form, way);
    form->addRow(note);
    form->addRow(buttons);
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 56);
    QObject::connect(first, &QDateEdit::dateChanged, &dialog,
                     [&](QDate date) { requireRange(buttons, note, date, range); });
    return dialog.exec() == QDialog::Accepted ? std::optional(first->date()) : std::nullopt;
}

bool confirmChanges(QWidget* parent, const QString& heading, const QStringList& lines) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Homeward");
    auto* text = new QPlainTextEdit(lines.join('\n'));
    text->setReadOnly(true);
    text->setAccessibleName(heading);
    dialog.setLayout(columnOf({paragraph(heading), text, okCancel(&dialog, Text::tr("Apply"))}, 12));
    dialog.resize(680, 440);
    return dialog.exec() == QDialog::Accepted;
}

} // namespace homeward::ui
