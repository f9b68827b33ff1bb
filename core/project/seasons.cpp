#include "project/seasons.h"

#include "project/edits.h"

namespace homeward {
namespace {

/// Between the set's first date and its last. A weekend is no gap to a trip that never runs then.
std::vector<DateRange> gapsFor(const DateSet& dates, Weekdays days) {
    std::vector<DateRange> gaps;
    for (std::size_t next = 1; next < dates.ranges().size(); ++next) {
        const DateRange gap{dates.ranges()[next - 1].end, dates.ranges()[next].first};
        bool matters = false;
        for (Date date = gap.first; date < gap.end && !matters; ++date) {
            matters = days.has(weekdayOf(date));
        }
        if (matters) {
            gaps.push_back(gap);
        }
    }
    return gaps;
}

/// A first or last date that is not the old set's is the trip's own, and still binds.
Calendar withNamedDates(Calendar calendar, const DateSet& old, const DateSet& dates) {
    if (!old.empty()) {
        std::ranges::for_each(gapsFor(old, calendar.days),
                              [&](DateRange gap) { calendar.except.remove(gap); });
        calendar.first = calendar.first == old.ranges().front().first ? std::nullopt : calendar.first;
        calendar.last = calendar.last == old.ranges().back().last() ? std::nullopt : calendar.last;
    }
    std::ranges::for_each(gapsFor(dates, calendar.days), [&](DateRange gap) { calendar.except.add(gap); });
    calendar.first = std::max(calendar.first.value_or(Date::min()), dates.ranges().front().first);
    calendar.last = std::min(calendar.last.value_or(Date::max()), dates.ranges().back().last());
    return calendar.first <= calendar.last ? calendar : Calendar{.days = {}, .extra = calendar.extra};
}

bool hasNoDate(const TripRow& trip) {
    return trip.calendar().days.empty() && trip.calendar().extra.empty();
}

TripRow partOfTrip(TripRow trip, const Calendar& part) {
    trip.setCalendar(part);
    return trip;
}

} // namespace

void nameDates(Project& project, const QString& name, const DateSet& dates, const std::set<TripId>& more) {
    const QList<NamedDates> before = project.namedDates;
    const auto known = std::ranges::find(before, name, &NamedDates::name);
    NamedDates named{name, dates, known == before.end() ? std::set<TripId>() : known->trips};
    named.trips.insert(more.begin(), more.end());
    for (const TripId id : named.trips) {
        if (const auto where = project.directionOf(id)) {
            const auto old =
                std::ranges::find_if(before, [&](const NamedDates& each) { return each.trips.contains(id); });
            Direction& direction = project.direction(*where);
            TripRow& trip = direction.trips[direction.indexOf(id)];
            trip.setCalendar(
                withNamedDates(trip.calendar(), old == before.end() ? DateSet() : old->dates, dates));
        }
    }
    leaveNamedDates(project, named.trips);
    project.namedDates.removeIf([&](const NamedDates& each) { return each.name == name; });
    project.namedDates << named;
}

void leaveNamedDates(Project& project, const std::set<TripId>& trips) {
    for (NamedDates& named : project.namedDates) {
        std::erase_if(named.trips, [&](TripId id) { return trips.contains(id); });
    }
}

void changeTimetableFrom(Project& project, DirectionId where, Timetable trips, Date first) {
    for (TripRow& trip : trips) {
        trip = partOfTrip(trip, trip.calendar().since(first));
        trip.id = {};
    }
    trips.removeIf(hasNoDate);
    QList<qsizetype> gone;
    for (qsizetype row = 0; TripRow & old : project.direction(where).trips) {
        TripRow goesOn = partOfTrip(old, old.calendar().since(first));
        goesOn.id = {};
        if (!trips.removeOne(goesOn)) {
            old.setCalendar(old.calendar().before(first));
        }
        if (hasNoDate(old)) {
            gone << row;
        }
        ++row;
    }
    // In this order, lest a new trip take the id of one that goes.
    insertTrips(project, where, project.direction(where).trips.size(), trips);
    removeTrips(project, where, gone);
}

} // namespace homeward
