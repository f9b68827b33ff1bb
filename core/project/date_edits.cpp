#include "project/date_edits.h"

#include "project/edits.h"

namespace homeward {

void cancelRun(Project& project, Terminal from, TripId trip, Date date) {
    const qsizetype index = project.line().indexOf(from, trip);
    Calendar calendar = project.line().trips[from].at(index).calendar();
    calendar.extra.remove(date);
    if (calendar.runsOn(date, project.holidays)) {
        calendar.except.add(date);
    }
    project.line().trips[from][index].setCalendar(calendar);
    if (calendar.days.empty() && calendar.extra.empty()) {
        removeTrips(project, from, {index});
    }
}

void addRun(Project& project, Terminal from, TripRow trip, Date date) {
    const auto serves = [&](const TripRow& row) {
        return row.name == trip.name && row.departs == trip.departs && row.arrives == trip.arrives &&
               row.breaks == trip.breaks && !row.calendar().runsOn(date, project.holidays);
    };
    Timetable& trips = project.line().trips[from];
    if (const auto same = std::ranges::find_if(trips, serves); same != trips.end()) {
        Calendar calendar = same->calendar();
        // Within a break, the date is an extra one, and the break stays whole.
        if (calendar.isInSeason(date)) {
            calendar.except.remove(date);
        }
        if (!calendar.runsOn(date, project.holidays)) {
            calendar.extra.add(date);
        }
        same->setCalendar(calendar);
        return;
    }
    trip.setCalendar({.days = {}, .extra = {date}});
    const auto later = std::ranges::find_if(
        trips, [&](const TripRow& row) { return row.departs.value > trip.departs.value; });
    insertTrips(project, from, later - trips.begin(), {std::move(trip)});
}

void retimeRun(Project& project, Terminal from, TripId trip, Date date, Minutes departs, Minutes arrives) {
    TripRow moved = project.line().trips[from].at(project.line().indexOf(from, trip));
    if (moved.departs.value == departs && moved.arrives.value == arrives) {
        return;
    }
    moved.departs = {departs};
    moved.arrives = {arrives};
    // In this order, lest the new trip take the id of one that goes.
    addRun(project, from, moved, date);
    cancelRun(project, from, trip, date);
}

} // namespace homeward
