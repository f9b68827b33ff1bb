#include "project/project_dates.h"

#include "text/dates.h"
#include "text/limits.h"
#include "text/zones.h"

#include <set>

namespace homeward {
namespace {

Network networkFor(const Project& project, DateRange dates) {
    // Some rules are counted over the rosters of a year, and the farthest of those may last another.
    constexpr Days margin(2 * limits::rosterDays + 60);
    ByTerminal<Zone> zones;
    for (const Terminal terminal : terminals) {
        zones[terminal] =
            zoneOver(project.zones[project.zones[terminal].isEmpty() ? other(terminal) : terminal],
                     dates.widenedBy(margin));
    }
    return networkOfLine(zones);
}

/// The Mondays of the weeks in which a direction has a trip.
std::set<Date> weeksWithTrips(const Project& project, Terminal from, DateRange dates) {
    std::set<Date> mondays;
    for (const TripRow& row : project.trips[from]) {
        const Calendar calendar = row.calendar();
        const DateRange reach = calendar.reachIn(dates);
        for (Date date = reach.first; date < reach.end; ++date) {
            if (mondays.contains(mondayOf(date)) || calendar.runsOn(date, project.holidays)) {
                mondays.insert(mondayOf(date));
                date = DateRange::weekOf(date).last();
            }
        }
    }
    return mondays;
}

std::vector<Date> weeksWithTrips(const Project& project, DateRange dates) {
    std::vector<Date> mondays;
    std::ranges::set_intersection(weeksWithTrips(project, Terminal::A, dates),
                                  weeksWithTrips(project, Terminal::B, dates), std::back_inserter(mondays));
    return mondays;
}

} // namespace

std::vector<ScheduledTrip> scheduledTrips(const Project& project, Terminal from) {
    const Minutes bAhead = project.bAhead();
    std::vector<ScheduledTrip> trips;
    for (const TripRow& row : project.trips[from]) {
        if (row.departs.value && row.arrives.value) {
            trips.push_back(
                {row.id, row.name.toStdString(), placeAt(from), placeAt(other(from)), *row.departs.value,
                 tripDuration(*row.departs.value, *row.arrives.value, from, bAhead),
                 row.breaks.value.value_or(Minutes(0)), row.calendar(), row.repeated, row.feedIds});
        }
    }
    return trips;
}

std::vector<ScheduledTrip> scheduledTrips(const Project& project) {
    std::vector<ScheduledTrip> trips = scheduledTrips(project, Terminal::A);
    std::ranges::move(scheduledTrips(project, Terminal::B), std::back_inserter(trips));
    return trips;
}

DatedLine datedLineOf(const Project& project, DateRange dates) {
    return {networkFor(project, dates),
            {scheduledTrips(project, Terminal::A), scheduledTrips(project, Terminal::B)},
            project.holidays,
            requestWithoutTrips(project)};
}

Request requestWithoutTrips(const Project& project) {
    return {{{project.names.a.toStdString(), project.names.b.toStdString()}, {}, project.bAhead()},
            project.rules,
            project.objective,
            project.overrules,
            project.pairs};
}

int departuresIn(const Line& week, Terminal from) {
    const auto isDaily = [](const Trip& trip) { return trip.days.isDaily(); };
    const bool isWeekly =
        !std::ranges::all_of(week.trips.a, isDaily) || !std::ranges::all_of(week.trips.b, isDaily);
    int departures = 0;
    for (const Trip& trip : week.trips[from]) {
        departures += isWeekly ? trip.days.count() : 1;
    }
    return departures;
}

std::pair<std::optional<Date>, std::optional<Date>> datesOfService(const Project& project) {
    const DateRange always{fromQDate({1, 1, 1}), fromQDate({9999, 12, 31})};
    std::optional<DateRange> all;
    for (const TripRow& row : project.trips.a + project.trips.b) {
        const Calendar calendar = row.calendar();
        if (const DateRange reach = calendar.reachIn(always);
            !calendar.days.empty() || !calendar.extra.empty()) {
            all = all.value_or(reach).joinedWith(reach);
        }
    }
    return {all && all->first > always.first ? std::optional(all->first) : std::nullopt,
            all && all->end < always.end ? std::optional(all->last()) : std::nullopt};
}

Date nearestWeekWithTrips(const Project& project, Date date) {
    if (!weeksWithTrips(project, DateRange::weekOf(date)).empty()) {
        return mondayOf(date);
    }
    const auto [first, last] = datesOfService(project);
    const Date near = mondayOf(std::min(std::max(date, first.value_or(date)), last.value_or(Date::max())));
    const std::vector<Date> mondays =
        weeksWithTrips(project, DateRange::weekOf(near).widenedBy(Days(53 * daysInWeek)));
    const auto next = std::ranges::lower_bound(mondays, near);
    return mondays.empty() ? mondayOf(date) : next == mondays.end() ? mondays.back() : *next;
}

Date planningWeek(const Project& project) {
    return project.week.isValid() ? mondayOf(fromQDate(project.week))
                                  : nearestWeekWithTrips(project, fromQDate(QDate::currentDate()));
}

bool plansWeekIn(const Project& project, DateRange dates) {
    return !project.isDated() || dates.within(DateRange::weekOf(planningWeek(project))).days() > 0;
}

} // namespace homeward
