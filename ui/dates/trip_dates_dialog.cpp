#include "ui/dates/trip_dates_dialog.h"

#include "ui/common/date_pickers.h"
#include "ui/common/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace homeward::ui {
namespace {

QString firstDateError(const Timetable& trips) {
    for (const TripRow& trip : trips) {
        for (const TripField field : dateFields) {
            if (const QString error = fieldError(trip, field); !error.isEmpty()) {
                return Text::tr("%1 of trip %2: %3").arg(fieldTitle(field), trip.name, error);
            }
        }
    }
    return {};
}

/// Where the trips differ, the box does not show their dates, so a list adds to them.
QString besideOwn(const QString& own, const QString& typed, TripField field) {
    return typed.isEmpty()                                   ? own
           : own.isEmpty() || field < TripField::ExceptDates ? typed
                                                             : own + "; " + typed;
}

} // namespace

std::optional<Timetable> askTripDates(QWidget* parent, const Timetable& trips, QDate near) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Dates of %n trip(s)", nullptr, static_cast<int>(trips.size())));
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 76);
    auto* form = new QFormLayout(&dialog);
    form->addRow(paragraph(
        Text::tr("A trip runs on its weekdays from the first date to the last, less the except dates, "
                 "plus the extra dates. Leave empty what does not apply."),
        Tone::Muted));
    QLabel* error = paragraph({}, Tone::Alert);
    QDialogButtonBox* buttons = okCancel(&dialog);
    Timetable dated = trips;
    const auto check = [&] {
        error->setText(firstDateError(dated));
        buttons->button(QDialogButtonBox::Ok)->setEnabled(error->text().isEmpty());
    };
    for (const TripField field : dateFields) {
        const QString first = fieldKey(trips.front(), field);
        const bool agree =
            std::ranges::all_of(trips, [&](const TripRow& trip) { return fieldKey(trip, field) == first; });
        auto* box = new QLineEdit(agree ? first : QString());
        box->setObjectName(fieldName(field));
        box->setPlaceholderText(agree ? QString() : Text::tr("Each keeps its own"));
        addCalendar(box, field >= TripField::ExceptDates ? Picks::ManyDates : Picks::OneDate, near);
        form->addRow(fieldTitle(field), box);
        QObject::connect(box, &QLineEdit::textChanged, &dialog, [&, field, agree](const QString& text) {
            for (qsizetype row = 0; row < trips.size(); ++row) {
                setField(dated[row], field,
                         agree ? text : besideOwn(fieldKey(trips[row], field), text, field));
            }
            check();
        });
    }
    form->addRow(error);
    form->addRow(buttons);
    check();
    return dialog.exec() == QDialog::Accepted ? std::optional(dated) : std::nullopt;
}

} // namespace homeward::ui
