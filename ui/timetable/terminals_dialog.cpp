#include "ui/timetable/terminals_dialog.h"

#include "import/sheets/words/labels.h"
#include "text/keys.h"
#include "text/time_words.h"
#include "text/zones.h"
#include "ui/common/widgets.h"
#include "ui/document/document.h"

#include <QComboBox>
#include <QCompleter>
#include <QDateEdit>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTimeZone>

namespace homeward::ui {
namespace {

QComboBox* zoneBox(const QString& zone) {
    auto* box = new QComboBox;
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->addItem({});
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
        if (id.contains('/') || id == "UTC") {
            box->addItem(QString::fromLatin1(id));
        }
    }
    box->completer()->setFilterMode(Qt::MatchContains);
    box->completer()->setCompletionMode(QCompleter::PopupCompletion);
    box->lineEdit()->setPlaceholderText(Text::tr("Same clock"));
    box->setEditText(zone);
    return box;
}

QString complaintAbout(const Project& project) {
    for (const Terminal terminal : terminals) {
        if (!project.zones[terminal].isEmpty() && !isKnownZone(project.zones[terminal])) {
            return Text::tr("%1 is not a time zone. Choose one from the list.")
                .arg(quoted(project.zones[terminal]));
        }
    }
    const bool areNamed = !project.names.a.isEmpty() && !project.names.b.isEmpty() &&
                          !sameName(project.names.a, project.names.b);
    return areNamed ? QString() : Text::tr("Give the terminals two different names.");
}

} // namespace

void editTerminals(QWidget* parent, Document& document) {
    Project edited = document.project();
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Terminals"));
    auto* form = new QFormLayout(&dialog);
    const ByTerminal<QLineEdit*> names{new QLineEdit(edited.names.a), new QLineEdit(edited.names.b)};
    const ByTerminal<QComboBox*> zones{zoneBox(edited.zones.a), zoneBox(edited.zones.b)};
    auto* date = new QDateEdit(edited.date.isValid() ? edited.date : QDate::currentDate());
    date->setCalendarPopup(true);
    QLabel* note = paragraph();
    note->setMinimumHeight(3 * note->fontMetrics().height());
    QDialogButtonBox* buttons = okCancel(&dialog);
    for (const Terminal terminal : terminals) {
        form->addRow(Text::tr("Terminal %1").arg(depotKey(terminal)), names[terminal]);
    }
    for (const Terminal terminal : terminals) {
        form->addRow(Text::tr("Time zone of %1").arg(depotKey(terminal)), zones[terminal]);
    }
    form->addRow(Text::tr("Compare clocks on"), date);
    form->addRow(note);
    form->addRow(buttons);

    const auto read = [&] {
        for (const Terminal terminal : terminals) {
            edited.names[terminal] = names[terminal]->text().simplified();
            edited.zones[terminal] = zones[terminal]->currentText().trimmed();
        }
        const bool hasTwoZones = !edited.zones.a.isEmpty() && !edited.zones.b.isEmpty();
        edited.date = hasTwoZones ? date->date() : document.project().date;
        date->setEnabled(hasTwoZones);
        const QString complaint = complaintAbout(edited);
        const QString clocks =
            complaint.isEmpty() && edited.bAhead() != Minutes(0)
                ? ' ' + Text::tr("The clock at %1 shows %2 against %3.")
                            .arg(edited.names.b, changeText(edited.bAhead()), edited.names.a)
                : QString();
        note->setText(complaint.isEmpty()
                          ? Text::tr("Each time in the timetables is on its own terminal's clock.") + clocks
                          : complaint);
        setTone(note, complaint.isEmpty() ? Tone::Muted : Tone::Alert);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(complaint.isEmpty());
    };
    for (const Terminal terminal : terminals) {
        QObject::connect(names[terminal], &QLineEdit::textChanged, &dialog, read);
        QObject::connect(zones[terminal], &QComboBox::editTextChanged, &dialog, read);
    }
    QObject::connect(date, &QDateEdit::dateChanged, &dialog, read);
    read();
    names.a->selectAll();
    if (dialog.exec() == QDialog::Accepted) {
        document.edit(Text::tr("change the terminals"), [&](Project& project) {
            project.names = edited.names;
            project.zones = edited.zones;
            project.date = edited.date;
        });
    }
}

} // namespace homeward::ui
