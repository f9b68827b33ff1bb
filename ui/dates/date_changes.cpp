#include "ui/dates/date_changes.h"

#include "project/date_edits.h"
#include "text/dates.h"
#include "text/translate.h"
#include "text/trip_words.h"
#include "ui/dates/run_dialogs.h"

namespace homeward::ui {

std::optional<DateChange> askToCancel(QWidget* parent, const Project& project, Date date) {
    const QList<DirectedTrip> runs = askRunsToCancel(parent, project, date);
    if (runs.isEmpty()) {
        return std::nullopt;
    }
    DateChange change{
        Text::tr("cancel %n trip(s) on %1", nullptr, static_cast<int>(runs.size())).arg(dateText(date)),
        project};
    QStringList names;
    for (const auto& [where, trip] : runs) {
        cancelRun(change.after, trip.id, date);
        change.runs.push_back({trip});
        names << tripTitle(trip.name, trip.route, trip.departs.value.value());
    }
    change.news = Text::tr("Will not run: %1").arg(names.join(", "));
    return change;
}

std::optional<DateChange> askToAdd(QWidget* parent, const Project& project, Date date) {
    const auto run = askExtraRun(parent, project, date);
    if (!run) {
        return std::nullopt;
    }
    DateChange change{Text::tr("add a trip on %1").arg(dateText(date)), project,
                      Text::tr("One more trip: %1").arg(run->trip.name)};
    addRun(change.after, run->where, run->trip, date);
    return change;
}

std::optional<DateChange> askToRetime(QWidget* parent, const Project& project, Date date) {
    const auto run = askRetimedRun(parent, project, date);
    if (!run) {
        return std::nullopt;
    }
    DateChange change{Text::tr("retime a trip on %1").arg(dateText(date)), project,
                      Text::tr("Trip %1 has other times").arg(tripLabel(run->trip.name, run->trip.route))};
    const Direction& direction = project.direction(run->where);
    change.runs.push_back({direction.trips.at(direction.indexOf(run->trip.id)),
                           retimeRun(change.after, run->trip.id, date, run->trip.departs.value.value(),
                                     run->trip.arrives.value.value())});
    return change;
}

} // namespace homeward::ui
