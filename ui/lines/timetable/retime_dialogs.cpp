#include "ui/lines/timetable/retime_dialogs.h"

#include "text/time_words.h"
#include "text/times.h"
#include "text/trip_words.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace homeward::ui {
namespace {

QSpinBox* minutesBox(int least, int value) {
    auto* box = new QSpinBox;
    box->setRange(least, static_cast<int>(oneDay.count()));
    box->setSingleStep(5);
    box->setValue(value);
    box->selectAll();
    return box;
}

} // namespace

std::optional<Minutes> askShift(QWidget* parent, int tripCount) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Shift %n trip(s)", nullptr, tripCount));
    QSpinBox* minutes = minutesBox(-static_cast<int>(oneDay.count()), 15);
    auto* way = new QComboBox;
    way->addItems({Text::tr("Later"), Text::tr("Earlier")});
    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("Minutes"), minutes);
    form->addRow(Text::tr("Direction"), way);
    form->addRow(okCancel(&dialog, Text::tr("Shift")));
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    return Minutes(way->currentIndex() == 0 ? minutes->value() : -minutes->value());
}

std::optional<Repeat> askRepeat(QWidget* parent, const TripRow& trip) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Repeat trip %1").arg(tripLabel(trip.name, trip.route)));
    QSpinBox* every = minutesBox(1, 60);
    auto* until = new QLineEdit("22:00");
    QLabel* outcome = paragraph({}, Tone::Muted);
    QDialogButtonBox* buttons = okCancel(&dialog, Text::tr("Repeat"));
    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("Every, in minutes"), every);
    form->addRow(Text::tr("Last departure by"), until);
    form->addRow(outcome);
    form->addRow(buttons);

    Repeat repeat{};
    const auto preview = [&] {
        const auto last = parseTime(until->text());
        const bool isWhole = trip.departs.value && trip.arrives.value;
        repeat = {Minutes(every->value()), last ? last->time : Minutes(0)};
        const auto count =
            last && isWhole
                ? static_cast<int>(wrap(repeat.until - *trip.departs.value, oneDay) / repeat.every)
                : 0;
        buttons->button(QDialogButtonBox::Ok)->setEnabled(count > 0);
        if (count > 0) {
            outcome->setText(Text::tr("Adds %n trip(s), the last at %1.", nullptr, count)
                                 .arg(clockText(*trip.departs.value + count * repeat.every)));
        } else {
            outcome->setText(isWhole ? Text::tr("Write a later time, like 22:00.")
                                     : Text::tr("First give the trip its times."));
        }
    };
    QObject::connect(every, &QSpinBox::valueChanged, &dialog, preview);
    QObject::connect(until, &QLineEdit::textChanged, &dialog, preview);
    preview();
    return dialog.exec() == QDialog::Accepted ? std::optional(repeat) : std::nullopt;
}

} // namespace homeward::ui
