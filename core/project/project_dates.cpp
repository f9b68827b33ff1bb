#include "project/project_dates.h"

#include "project/company.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/zones.h"

#include <set>

namespace homeward {
namespace {

/// The Mondays of the weeks in which one of the trips runs.
std::set<Date> weeksWithTrips(const Timetable& trips, const Holidays& holidays, DateRange dates) {
    std::set<Date> mondays;
    for (const TripRow& row : trips) {
        const Calendar calendar = row.calendar();
        const DateRange reach = calendar.reachIn(dates);
        for (Date date = reach.first; date < reach.end; ++date) {
            if (mondays.contains(mondayOf(date)) || calendar.runsOn(date, holidays)) {
                mondays.insert(mondayOf(date));
                date = DateRange::weekOf(date).last();
            }
        }
    }
    return mondays;
}

std::vector<Date> weeksWithTrips(const Project& project, DateRange dates) {
    if (project.hasTransfers) {
        const std::set<Date> any = weeksWithTrips(project.allTrips(), project.holidays, dates);
        return {any.begin(), any.end()};
    }
    const ProjectLine& line = project.lines.front();
    std::vector<Date> mondays;
    std::ranges::set_intersection(weeksWithTrips(line.out().trips, project.holidays, dates),
                                  weeksWithTrips(line.back().trips, project.holidays, dates),
                                  std::back_inserter(mondays));
    return mondays;
}

} // namespace

std::vector<ScheduledTrip> scheduledTrips(const Project& project, const Direction& direction) {
    const Minutes ahead = project.ahead(direction);
    std::vector<ScheduledTrip> trips;
    for (const TripRow& row : direction.trips) {
        if (row.departs.value && row.arrives.value) {
            trips.push_back({row.id, row.name.toStdString(), direction.from, direction.to, *row.departs.value,
                             durationBetween(*row.departs.value, *row.arrives.value, ahead),
                             row.breaks.value.value_or(Minutes(0)), row.calendar(), row.repeated, row.feedIds,
                             row.placedBreaks(ahead), row.route.toStdString()});
        }
    }
    return trips;
}

std::vector<ScheduledTrip> scheduledTrips(const Project& project) {
    std::vector<ScheduledTrip> all;
    for (const ProjectLine& line : project.lines) {
        for (const Direction& direction : line.directions) {
            std::ranges::move(scheduledTrips(project, direction), std::back_inserter(all));
        }
    }
    return all;
}

Network networkFor(const Project& project, DateRange dates) {
    // Some rules are counted over the rosters of a year, and the farthest of those may last another.
    constexpr Days margin(2 * limits::rosterDays + 60);
    std::map<QString, Zone> byName;
    Network network = depotsOf(project);
    for (const PlaceId place : project.places.ids()) {
        const QString& name = project.zoneOf(place);
        if (!byName.contains(name)) {
            byName[name] = zoneOver(name, dates.widenedBy(margin));
        }
        network.zones.add(byName[name]);
    }
    return network;
}

std::pair<std::optional<Date>, std::optional<Date>> datesOfService(const Project& project) {
    const DateRange always{fromQDate({1, 1, 1}), fromQDate({9999, 12, 31})};
    std::optional<DateRange> all;
    for (const TripRow& row : project.allTrips()) {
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
