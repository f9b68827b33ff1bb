#include "ui/lines/timetable/terminals_dialog.h"

#include "import/words/labels.h"
#include "project/company_edits.h"
#include "project/line_view.h"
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
    for (const Place& place : project.places) {
        if (QString error = zoneError(place.zone); !error.isEmpty()) {
            return error;
        }
    }
    const ByTerminal<QString> names = terminalNames(project, project.shown);
    const bool areNamed = !names.a.isEmpty() && !names.b.isEmpty() && !sameName(names.a, names.b);
    return areNamed ? QString() : Text::tr("Give the terminals two different names.");
}

} // namespace

void editTerminals(QWidget* parent, Document& document) {
    if (!document.project().isSingleLine()) {
        editPlaces(parent, document);
        return;
    }
    Project edited = document.project();
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Terminals"));
    auto* form = new QFormLayout(&dialog);
    Place& first = edited.places[placeAt(Terminal::A)];
    Place& second = edited.places[placeAt(Terminal::B)];
    const ByTerminal<QLineEdit*> names{new QLineEdit(first.name), new QLineEdit(second.name)};
    const ByTerminal<QComboBox*> zones{zoneBox(first.zone), zoneBox(second.zone)};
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
        first.name = names.a->text().simplified();
        second.name = names.b->text().simplified();
        edited.zone = document.project().zone;
        setZonesOfLine(edited, zones.a->currentText().trimmed(), zones.b->currentText().trimmed());
        for (QComboBox* box : {zones.a, zones.b}) {
            box->lineEdit()->setPlaceholderText(edited.zone);
        }
        const bool hasTwoZones = !first.zone.isEmpty() && !second.zone.isEmpty();
        edited.date = hasTwoZones ? date->date() : document.project().date;
        date->setEnabled(hasTwoZones);
        const QString complaint = complaintAbout(edited);
        const QString clocks =
            complaint.isEmpty() && edited.ahead(edited.lines.constFirst().out()) != Minutes(0)
                ? ' ' + Text::tr("The clock at %1 shows %2 against %3.")
                            .arg(second.name, changeText(edited.ahead(edited.lines.constFirst().out())),
                                 first.name)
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
            project.places = edited.places;
            project.zone = edited.zone;
            project.date = edited.date;
        });
    }
}

} // namespace homeward::ui
