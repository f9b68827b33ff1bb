#include "ui/roster/roster_dialogs.h"

#include "io/limits.h"
#include "ui/common/widgets.h"

#include <QDateEdit>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPlainTextEdit>

namespace homeward::ui {
namespace {

QDateEdit* dateBox(const QString& name, QDate date) {
    auto* box = new QDateEdit(date);
    box->setObjectName(name);
    box->setCalendarPopup(true);
    box->setDisplayFormat("yyyy-MM-dd");
    return box;
}

} // namespace

std::optional<Dates> askDates(QWidget* parent, const QString& title, Dates suggested, const QString& okText) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    QDateEdit* first = dateBox("first", suggested.first);
    QDateEdit* last = dateBox("last", suggested.second);
    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("First day"), first);
    form->addRow(Text::tr("Last day"), last);
    form->addRow(okCancel(&dialog, okText));
    const bool isMonth = suggested.first.addMonths(1).addDays(-1) == suggested.second;
    const auto follow = [&](QDate date) {
        last->setDateRange(date, date.addDays(io::limits::rosterDays - 1));
        last->setDate(isMonth ? date.addMonths(1).addDays(-1)
                              : date.addDays(suggested.first.daysTo(suggested.second)));
    };
    QObject::connect(first, &QDateEdit::dateChanged, &dialog, follow);
    follow(suggested.first);
    return dialog.exec() == QDialog::Accepted ? std::optional(Dates(first->date(), last->date()))
                                              : std::nullopt;
}

std::optional<QDate> askDate(QWidget* parent, const QString& title, QDate suggested, Dates range) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    QDateEdit* first = dateBox("first", suggested);
    first->setDateRange(range.first, range.second);
    auto* form = new QFormLayout(&dialog);
    form->addRow(paragraph(
        Text::tr(
            "Earlier days stay as they are. From this one on, as few round trips as possible change crews."),
        Tone::Muted));
    form->addRow(Text::tr("First day"), first);
    form->addRow(okCancel(&dialog, Text::tr("Repair")));
    return dialog.exec() == QDialog::Accepted ? std::optional(first->date()) : std::nullopt;
}

void showList(QWidget* parent, const QString& heading, const QStringList& lines) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Homeward");
    auto* text = new QPlainTextEdit(lines.join('\n'));
    text->setReadOnly(true);
    text->setAccessibleName(heading);
    dialog.setLayout(columnOf({paragraph(heading), text, closeBox(&dialog)}, 12));
    dialog.resize(560, 340);
    dialog.exec();
}

} // namespace homeward::ui
