#include "project/date_edits.h"

#include "project/edits.h"

namespace homeward {
namespace {

void passOnRuns(Project& project, TripId from, TripId to, Date end) {
    project.rosters.changeEach([&](roster::Roster& stored) {
        const auto passOn = [&](DatedRoundTrip& roundTrip) {
            for (DatedLeg& leg : roundTrip.legs) {
                if (leg.kind != DatedLeg::Kind::Transfer && leg.trip == from &&
                    keyOf(leg, stored.network).second < end) {
                    leg.trip = to;
                }
            }
        };
        std::ranges::for_each(stored.roundTrips, passOn);
        std::ranges::for_each(stored.history, passOn);
        std::ranges::for_each(stored.carriedIn, passOn);
    });
}

} // namespace

void cancelRun(Project& project, TripId trip, Date date) {
    const DirectionId where = project.directionOf(trip).value();
    const qsizetype index = project.direction(where).indexOf(trip);
    Calendar calendar = project.direction(where).trips.at(index).calendar();
    calendar.extra.remove(date);
    if (calendar.runsOn(date, project.holidays)) {
        calendar.except.add(date);
    }
    project.direction(where).trips[index].setCalendar(calendar);
    if (calendar.days.empty() && calendar.extra.empty()) {
        removeTrips(project, where, {index});
    }
}

void addRun(Project& project, DirectionId where, TripRow trip, Date date) {
    const auto serves = [&](const TripRow& row) {
        return row.name == trip.name && row.departs == trip.departs && row.arrives == trip.arrives &&
               row.breaks == trip.breaks && row.eachBreak == trip.eachBreak &&
               (trip.block.isEmpty() || row.block == trip.block) &&
               !row.calendar().runsOn(date, project.holidays);
    };
    Timetable& trips = project.direction(where).trips;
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
    insertTrips(project, where, later - trips.begin(), {std::move(trip)});
}

TripId retimeRun(Project& project, TripId trip, Date date, Minutes departs, Minutes arrives) {
    const DirectionId where = project.directionOf(trip).value();
    TripRow moved = project.direction(where).trips.at(project.direction(where).indexOf(trip));
    if (moved.departs.value == departs && moved.arrives.value == arrives) {
        return trip;
    }
    moved.retime(departs, arrives, project.ahead(project.direction(where)));
    // In this order, lest the new trip take the id of one that goes.
    addRun(project, where, moved, date);
    cancelRun(project, trip, date);
    return std::ranges::find_if(project.direction(where).trips,
                                [&](const TripRow& row) {
                                    return row.name == moved.name && row.departs == moved.departs &&
                                           row.arrives == moved.arrives &&
                                           row.calendar().runsOn(date, project.holidays);
                                })
        ->id;
}

void shiftTripFrom(Project& project, TripId trip, Date first, Minutes by) {

    const DirectionId where = project.directionOf(trip).value();
    const qsizetype index = project.direction(where).indexOf(trip);
    TripRow earlier = project.direction(where).trips.at(index);
    const Minutes departs = earlier.departs.value.value_or(Minutes(0));
    // The first run that is moved must neither have left before that date, nor come to.
    first -= Days(std::min(dayOf(departs), dayOf(departs + by)));
    const Calendar before = earlier.calendar().before(first);
    const Calendar after = earlier.calendar().since(first);
    if (after.days.empty() && after.extra.empty()) {
        return;
    }
    if (!before.days.empty() || !before.extra.empty()) {
        earlier.setCalendar(before);
        project.direction(where).trips[index].setCalendar(after);
        insertTrips(project, where, index + 1, {earlier});
        passOnRuns(project, trip, project.direction(where).trips.at(index + 1).id,
                   first + Days(dayOf(departs)));
    }
    shiftTrip(project, where, index, by);
}

} // namespace homeward
