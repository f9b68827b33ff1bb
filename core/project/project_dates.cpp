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
    const ByTerminal<Timetable> trips = project.company
                                            ? ByTerminal<Timetable>{project.allTrips(), project.allTrips()}
                                            : project.line().trips;
    std::vector<Date> mondays;
    std::ranges::set_intersection(weeksWithTrips(trips.a, project.holidays, dates),
                                  weeksWithTrips(trips.b, project.holidays, dates),
                                  std::back_inserter(mondays));
    return mondays;
}

} // namespace

ByTerminal<std::vector<ScheduledTrip>> scheduledTrips(const ProjectLine& line, const Project& project) {
    const Minutes bAhead = project.bAhead();
    const ByTerminal<PlaceId> ends = endsOf(line, project);
    ByTerminal<std::vector<ScheduledTrip>> trips;
    for (const Terminal from : terminals) {
        for (const TripRow& row : line.trips[from]) {
            if (row.departs.value && row.arrives.value) {
                trips[from].push_back(
                    {row.id, row.name.toStdString(), ends[from], ends[other(from)], *row.departs.value,
                     tripDuration(*row.departs.value, *row.arrives.value, from, bAhead),
                     row.breaks.value.value_or(Minutes(0)), row.calendar(), row.repeated, row.feedIds});
            }
        }
    }
    return trips;
}

std::vector<ScheduledTrip> scheduledTrips(const Project& project) {
    std::vector<ScheduledTrip> all;
    for (const ProjectLine& line : project.lines) {
        ByTerminal<std::vector<ScheduledTrip>> trips = scheduledTrips(line, project);
        std::ranges::move(trips.a, std::back_inserter(all));
        std::ranges::move(trips.b, std::back_inserter(all));
    }
    return all;
}

Network networkFor(const Project& project, DateRange dates) {
    // Some rules are counted over the rosters of a year, and the farthest of those may last another.
    constexpr Days margin(2 * limits::rosterDays + 60);
    const auto zoneAt = [&](Terminal terminal) {
        return zoneOver(project.zones[project.zones[terminal].isEmpty() ? other(terminal) : terminal],
                        dates.widenedBy(margin));
    };
    if (!project.company) {
        return networkOfLine({zoneAt(Terminal::A), zoneAt(Terminal::B)});
    }
    Network network = depotsOf(project);
    network.zones = ById<PlaceId, Zone>(std::vector(project.company->places.size(), zoneAt(Terminal::A)));
    return network;
}

DatedLine datedLineOf(const Project& project, DateRange dates) {
    const Request request = requestWithoutTrips(project);
    if (!project.company) {
        return {networkFor(project, dates), scheduledTrips(project.line(), project), project.holidays,
                request};
    }
    const DatedCompany company = datedCompanyOf(project, dates);
    const DatedRoute& route = company.routes.at(project.shown);
    DatedLine line = lineOf(route, baseOf(route.ends, company).value(), company);
    line.request.line = request.line;
    return line;
}

Request requestWithoutTrips(const Project& project) {
    return {
        {{project.line().names.a.toStdString(), project.line().names.b.toStdString()}, {}, project.bAhead()},
        project.rules,
        project.objective,
        project.line().overrules,
        project.line().pairs};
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
