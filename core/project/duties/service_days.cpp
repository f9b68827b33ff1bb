#include "project/duties/service_days.h"

#include "pairing/company_pairing.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/duties/day_builder.h"
#include "project/project_dates.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {

Date serviceDateOf(const Run& run, Minutes dayStarts) {
    return run.date - Days(run.trip->departs < dayStarts && run.trip->feedIds.empty() ? 1 : 0);
}

std::vector<KindOfDay> kindsOfDay(const Project& project, DateRange dates) {
    std::map<Date, std::vector<TripId>> tripsOn;
    const std::vector<ScheduledTrip> trips = scheduledTrips(project);
    for (const ScheduledTrip& trip : trips) {
        const DateRange reach = trip.calendar.reachIn({dates.first, dates.end + Days(1)});
        for (Date listed = reach.first; listed < reach.end; ++listed) {
            if (const Date date = serviceDateOf({&trip, listed}, project.rules.dayStarts);
                dates.contains(date) && trip.calendar.runsOn(listed, project.holidays)) {
                tripsOn[date].push_back(trip.id);
            }
        }
    }
    std::vector<KindOfDay> kinds;
    for (auto& [date, running] : tripsOn) {
        std::ranges::sort(running);
        if (const auto known = std::ranges::find(kinds, running, &KindOfDay::trips); known != kinds.end()) {
            known->dates.push_back(date);
        } else {
            kinds.push_back({{date}, std::move(running)});
        }
    }
    std::ranges::stable_sort(kinds, std::greater(), [](const KindOfDay& kind) { return kind.dates.size(); });
    return kinds;
}

DateRange datesForDuties(const Project& project) {
    constexpr int weeksInYear = 52;
    const Date monday = planningWeek(project);
    return {monday, monday + Days(weeksInYear * daysInWeek)};
}

duties::ServiceDay serviceDayOf(const Project& project, Date date, const Watch& watch) {
    return ServiceDays(project, DateRange::of(date), {}, watch).on(date);
}

QStringList placesAndCalls(const Project& project) {
    QStringList names = namesInUse(project);
    for (const TripRow& row : project.allTrips()) {
        std::ranges::transform(row.calls.value.value_or(TripCalls()), std::back_inserter(names),
                               &TripCall::place);
    }
    names.removeDuplicates();
    std::ranges::sort(names, [](const QString& x, const QString& y) { return x.localeAwareCompare(y) < 0; });
    return names;
}

std::set<PlaceId> placesNamed(Project& project, const QStringList& names) {
    const QStringList known = placesAndCalls(project);
    Problems problems;
    for (const QString& name : names) {
        if (!known.contains(name)) {
            problems.push_back({{}, Text::tr("No trip begins, ends or calls at %1.").arg(quoted(name))});
        }
    }
    refuseIfAny(std::move(problems));
    std::set<PlaceId> places;
    for (const QString& name : names) {
        const std::optional<PlaceId> place = placeCalled(project, name);
        places.insert(place ? *place : placeFor(project, name));
    }
    return places;
}

} // namespace homeward
