#include "ui/dates/run_dialogs.h"

#include "project/company.h"
#include "project/edits.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/trip_words.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace homeward::ui {
namespace {

QList<DirectedTrip> tripsWhere(const Project& project, const std::function<bool(const Calendar&)>& holds) {
    QList<DirectedTrip> found;
    for (const ProjectLine& line : project.lines) {
        for (const Direction& direction : line.directions) {
            for (const TripRow& trip : sortedTrips(direction.trips, TripField::Departs, Qt::AscendingOrder)) {
                if (holds(trip.calendar())) {
                    found.push_back({{line.id, direction.from}, trip});
                }
            }
        }
    }
    return found;
}

QStringList textsOf(const QList<DirectedTrip>& trips, const Project& project) {
    QStringList texts;
    for (const auto& [where, trip] : trips) {
        const QString direction = directionTitle(project, project.direction(where));
        texts << (trip.departs.value ? QStringList{fieldKey(trip, TripField::Departs),
                                                   tripLabel(trip.name, trip.route), direction}
                                           .join(" · ")
                                     : Text::tr("A new trip, %1").arg(direction));
    }
    return texts;
}

/// One of some trips, with times that can be changed.
class RunDialog : public QDialog {
public:
    RunDialog(QWidget* parent, const Project& project, QList<DirectedTrip> trips, bool asksName,
              const QString& okText)
        : QDialog(parent), project_(project), trips_(std::move(trips)), buttons_(okCancel(this, okText)) {
        setMinimumWidth(fontMetrics().averageCharWidth() * 66);
        choice_->addItems(textsOf(trips_, project));
        auto* form = new QFormLayout(this);
        form->addRow(Text::tr("Trip"), choice_);
        departs_->setObjectName("departs");
        arrives_->setObjectName("arrives");
        form->addRow(Text::tr("Name"), name_);
        form->addRow(fieldTitle(TripField::Departs), departs_);
        form->addRow(fieldTitle(TripField::Arrives), arrives_);
        form->addRow(note_);
        form->addRow(buttons_);
        form->setRowVisible(name_, asksName);
        connect(choice_, &QComboBox::activated, this, &RunDialog::showTrip);
        connect(departs_, &QLineEdit::textEdited, this, &RunDialog::keepDuration);
        for (const QLineEdit* box : {name_, departs_, arrives_}) {
            connect(box, &QLineEdit::textChanged, this, &RunDialog::check);
        }
        showTrip();
    }

    std::optional<DirectedTrip> ask(const QString& title) {
        setWindowTitle(title);
        return exec() == Accepted ? std::optional(typed()) : std::nullopt;
    }

private:
    const DirectedTrip& chosen() const { return trips_.at(choice_->currentIndex()); }

    Minutes ahead() const { return project_.ahead(project_.direction(chosen().where)); }

    DirectedTrip typed() const {
        DirectedTrip run = chosen();
        setField(run.trip, TripField::Name, name_->text());
        setField(run.trip, TripField::Departs, departs_->text());
        setField(run.trip, TripField::Arrives, arrives_->text());
        return run;
    }

    void showTrip() {
        name_->setText(chosen().trip.name);
        departs_->setText(fieldKey(chosen().trip, TripField::Departs));
        arrives_->setText(fieldKey(chosen().trip, TripField::Arrives));
        check();
    }

    /// The arrival follows the departure until it is typed itself.
    void keepDuration() {
        const TripRow& old = chosen().trip;
        const auto departs = typed().trip.departs.value;
        if (old.departs.value && old.arrives.value && departs && !arrives_->isModified()) {
            const Minutes duration = durationBetween(*old.departs.value, *old.arrives.value, ahead());
            arrives_->setText(clockText(*departs + duration + ahead(), Minutes(0)));
        }
    }

    void check() {
        const TripRow trip = typed().trip;
        QString error;
        for (const TripField field : {TripField::Departs, TripField::Arrives, TripField::Breaks}) {
            error = error.isEmpty() ? fieldError(trip, field, ahead()) : error;
        }
        const bool isUnfinished = departs_->text().isEmpty() || arrives_->text().isEmpty();
        note_->setText(error.isEmpty()
                           ? Text::tr("It takes %1.")
                                 .arg(lengthText(durationBetween(trip.departs.value.value(),
                                                                 trip.arrives.value.value(), ahead())))
                       : isUnfinished ? QString()
                                      : error);
        setTone(note_, error.isEmpty() ? Tone::Muted : Tone::Alert);
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(error.isEmpty() && !trip.name.isEmpty());
    }

    const Project& project_;
    QList<DirectedTrip> trips_;
    QComboBox* choice_ = narrowCombo("trip");
    QLineEdit* name_ = new QLineEdit;
    QLineEdit* departs_ = new QLineEdit;
    QLineEdit* arrives_ = new QLineEdit;
    QLabel* note_ = paragraph();
    QDialogButtonBox* buttons_;
};

} // namespace

QList<DirectedTrip> tripsThatRun(const Project& project, Date date) {
    return tripsWhere(project,
                      [&](const Calendar& calendar) { return calendar.runsOn(date, project.holidays); });
}

QList<DirectedTrip> askRunsToCancel(QWidget* parent, const Project& project, Date date) {
    const QList<DirectedTrip> trips = tripsThatRun(project, date);
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Cancel trips on %1").arg(dateText(date)));
    auto* list = new QListWidget;
    list->setAccessibleName(dialog.windowTitle());
    list->setSelectionMode(QAbstractItemView::MultiSelection);
    list->addItems(textsOf(trips, project));
    QDialogButtonBox* buttons = okCancel(&dialog, Text::tr("Cancel these trips"));
    buttons->button(QDialogButtonBox::Cancel)->setText(Text::tr("Keep them"));
    buttons->button(QDialogButtonBox::Ok)->setEnabled(false);
    QObject::connect(list, &QListWidget::itemSelectionChanged, &dialog, [&] {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(!list->selectedItems().isEmpty());
    });
    dialog.setLayout(columnOf(
        {paragraph(Text::tr("Click each trip that will not run."), Tone::Muted), list, buttons}, 12));
    dialog.resize(480, 420);
    QList<DirectedTrip> chosen;
    if (dialog.exec() == QDialog::Accepted) {
        for (const QListWidgetItem* item : list->selectedItems()) {
            chosen << trips.at(list->row(item));
        }
    }
    return chosen;
}

std::optional<DirectedTrip> askExtraRun(QWidget* parent, const Project& project, Date date) {
    const TripRow blank{.name = Text::tr("Extra")};
    const QList<DirectedTrip> idle = tripsWhere(project, [&](const Calendar& calendar) {
        return calendar.isInSeason(date) && !calendar.runsOn(date, project.holidays);
    });
    QList<DirectedTrip> fresh;
    for (const ProjectLine& line : project.lines) {
        fresh.push_back({{line.id, line.out().from}, blank});
        if (!line.isLoop()) {
            fresh.push_back({{line.id, line.back().from}, blank});
        }
    }
    return RunDialog(parent, project, fresh + idle, true, Text::tr("Add"))
        .ask(Text::tr("Extra trip on %1").arg(dateText(date)));
}

std::optional<DirectedTrip> askRetimedRun(QWidget* parent, const Project& project, Date date) {
    return RunDialog(parent, project, tripsThatRun(project, date), false, Text::tr("Retime"))
        .ask(Text::tr("Retime a trip on %1").arg(dateText(date)));
}

} // namespace homeward::ui
