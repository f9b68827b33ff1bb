#include "ui/lines/timetable/terminals_dialog.h"

#include "import/sheets/words/labels.h"
#include "text/keys.h"
#include "text/time_words.h"
#include "ui/common/date_pickers.h"
#include "ui/common/widgets.h"
#include "ui/common/zone_box.h"
#include "ui/document/document.h"
#include "ui/lines/company/places_dialog.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace homeward::ui {
namespace {

QString complaintAbout(const Project& project) {
    for (const Terminal terminal : terminals) {
        if (QString error = zoneError(project.zones[terminal]); !error.isEmpty()) {
            return error;
        }
    }
    const bool areNamed = !project.line().names.a.isEmpty() && !project.line().names.b.isEmpty() &&
                          !sameName(project.line().names.a, project.line().names.b);
    return areNamed ? QString() : Text::tr("Give the terminals two different names.");
}

} // namespace

void editTerminals(QWidget* parent, Document& document) {
    if (document.project().company) {
        editPlaces(parent, document);
        return;
    }
    Project edited = document.project();
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Terminals"));
    auto* form = new QFormLayout(&dialog);
    const ByTerminal<QLineEdit*> names{new QLineEdit(edited.line().names.a),
                                       new QLineEdit(edited.line().names.b)};
    const ByTerminal<QComboBox*> zones{zoneBox(edited.zones.a), zoneBox(edited.zones.b)};
    auto* date = new DateBox("clocks", edited.date.isValid() ? edited.date : QDate::currentDate());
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
            edited.line().names[terminal] = names[terminal]->text().simplified();
            edited.zones[terminal] = zones[terminal]->currentText().trimmed();
        }
        const bool hasTwoZones = !edited.zones.a.isEmpty() && !edited.zones.b.isEmpty();
        edited.date = hasTwoZones ? date->date() : document.project().date;
        date->setEnabled(hasTwoZones);
        const QString complaint = complaintAbout(edited);
        const QString clocks =
            complaint.isEmpty() && edited.bAhead() != Minutes(0)
                ? ' ' + Text::tr("The clock at %1 shows %2 against %3.")
                            .arg(edited.line().names.b, changeText(edited.bAhead()), edited.line().names.a)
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
    QObject::connect(date, &DateBox::dateChanged, &dialog, read);
    read();
    names.a->selectAll();
    if (dialog.exec() == QDialog::Accepted) {
        document.edit(Text::tr("change the terminals"), [&](Project& project) {
            project.line().names = edited.line().names;
            project.zones = edited.zones;
            project.date = edited.date;
        });
    }
}

} // namespace homeward::ui
