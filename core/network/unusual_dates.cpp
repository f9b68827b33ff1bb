#include "network/unusual_dates.h"

namespace homeward {
namespace {

void addTrip(UnusualDates& found, const ScheduledTrip& trip, const Holidays& holidays, DateRange dates) {
    const Calendar& calendar = trip.calendar;
    if (calendar == Calendar{calendar.days}) {
        return;
    }
    const Calendar weekly{calendar.days};
    const DateRange reach = dates.within(calendar.reachIn(dates.widenedBy(Days(1))).widenedBy(Days(1)));
    for (Date date = reach.first; date < reach.end; ++date) {
        const auto note = [&](std::vector<std::string>& names, bool runsThen) {
            names.push_back(trip.name);
            if (runsThen || !found[date].departures.contains(trip.name)) {
                found[date].departures[trip.name] = trip.departs;
            }
        };
        const bool isInSeason = calendar.isInSeason(date);
        if (!calendar.days.empty() && isInSeason != calendar.isInSeason(date - Days(1))) {
            note(isInSeason ? found[date].beginning : found[date].ended, isInSeason);
        }
        const bool runs = calendar.runsOn(date, holidays);
        if (runs != (isInSeason && weekly.runsOn(date, holidays))) {
            note(runs ? found[date].added : found[date].cancelled, runs);
        }
    }
}

} // namespace

UnusualDates unusualDates(std::span<const ScheduledTrip> trips, const Holidays& holidays, DateRange dates) {
    UnusualDates found;
    for (const auto& [date, holiday] : holidays) {
        if (dates.contains(date)) {
            found[date].holiday = holiday;
        }
    }
    for (const ScheduledTrip& trip : trips) {
        addTrip(found, trip, holidays, dates);
    }
    return found;
}

} // namespace homeward
