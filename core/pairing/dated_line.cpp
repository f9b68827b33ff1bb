#include "pairing/dated_line.h"

#include "network/limits.h"

namespace homeward {
namespace {

Minutes bAheadIn(const DatedLine& line, Date monday) {
    const auto on = [&](int day) {
        const Zone& a = line.network.zones[placeAt(Terminal::A)];
        const Moment noon = a.fromLocal(monday + Days(day) + oneDay / 2);
        return line.network.zones[placeAt(Terminal::B)].offsetAt(noon) - a.offsetAt(noon);
    };
    constexpr int thursday = 3;
    const Minutes usual = line.request.line.bAhead;
    return on(0) == usual || on(sunday) == usual ? usual : on(thursday);
}

template <typename DaysOf>
Line lineWith(const DatedLine& dated, Date monday, DaysOf daysOf) {
    Line line{dated.request.line.names, {}, bAheadIn(dated, monday)};
    const Terminal home = dated.request.rules.depot.value_or(Terminal::A);
    // A plan has no time before midnight, and is the same a week later.
    const bool leavesEarly = std::ranges::any_of(
        dated.trips[home], [&](const ScheduledTrip& trip) { return trip.departs < dated.approach; });
    for (const Terminal from : terminals) {
        const Minutes shift =
            (leavesEarly ? oneWeek : Minutes(0)) - (from == home ? dated.approach : Minutes(0));
        for (const ScheduledTrip& trip : dated.trips[from]) {
            if (const Weekdays days = daysOf(trip.calendar); !days.empty()) {
                line.trips[from].push_back(
                    {trip.id, trip.name, trip.departs + shift,
                     arrivalAfter(trip.departs + shift, trip.duration + dated.approach, from, line.bAhead),
                     days, trip.breaks, breaksAfter(from == home ? dated.approach : Minutes(0), trip)});
            }
        }
    }
    return line;
}

} // namespace

std::vector<PlacedBreak> breaksAfter(Minutes approach, const ScheduledTrip& trip) {
    std::vector<PlacedBreak> breaks = trip.placedBreaks;
    for (PlacedBreak& each : breaks) {
        each.after += approach;
    }
    return breaks;
}

Line weekOf(const DatedLine& line, Date monday) {
    return lineWith(line, monday, [&](const Calendar& calendar) {
        const DateRange reach = calendar.reachIn(DateRange::weekOf(monday));
        Weekdays days;
        for (Date date = reach.first; date < reach.end; ++date) {
            if (calendar.runsOn(date, line.holidays)) {
                days.add(weekdayOf(date));
            }
        }
        return days;
    });
}

Line usualWeekOf(const DatedLine& line, Date date) {
    return lineWith(line, mondayOf(date), [&](const Calendar& calendar) {
        return calendar.isInSeason(date) ? calendar.days : Weekdays();
    });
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

bool isPlannable(const Line& week) {
    return std::ranges::all_of(terminals, [&](Terminal from) {
        return !week.trips[from].empty() && departuresIn(week, from) <= limits::departures;
    });
}

} // namespace homeward
