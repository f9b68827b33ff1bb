#include "report/feed_trips.h"

#include "import/feeds/feed_runs.h"
#include "import/feeds/route_choice.h"
#include "import/feeds/whole_trips.h"
#include "text/dates.h"
#include "text/zones.h"

namespace homeward {

FeedTrips::FeedTrips(const Project& project, DateRange dates, const Watch& watch)
    : feed_(project.feed.value().path, watch), isOfCompany_(project.hasTransfers),
      firstPlace_(project.lines.front().out().from),
      zone_(zoneOver(feed_.zone, dates.widenedBy(std::chrono::ceil<Days>(2 * longestTime)))) {
    const FeedSource& source = project.feed.value();
    if (!source.stops.out.isEmpty()) {
        crossings_ = gtfs::onRoutes(feed_, gtfs::findCrossings(feed_, source.stops, watch), source.routes);
    }
    if (isOfCompany_) {
        // A project may hold linked trips as one or one by one, and a leg's arrival tells which.
        const std::vector<gtfs::Crossing> whole = gtfs::findWholeTrips(feed_, watch);
        std::ranges::copy(whole, std::back_inserter(crossings_));
        std::ranges::copy_if(gtfs::joinLinkedTrips(feed_, gtfs::onRoutes(feed_, whole, source.routes)),
                             std::back_inserter(crossings_),
                             [](const gtfs::Crossing& each) { return !each.continuations.empty(); });
    }
    for (const gtfs::Crossing& crossing : crossings_) {
        watch.check();
        // A week early, for trips that run for days.
        for (Date date = dates.first - Days(daysInWeek); date < dates.end + Days(2 * daysInWeek); ++date) {
            const QDate day = toQDate(date);
            for (const int delay :
                 gtfs::runsOn(feed_, crossing, day) ? gtfs::delaysOf(feed_, crossing) : std::vector<int>()) {
                running_.emplace(dayStart(day) + Minutes((crossing.departs + delay) / 60),
                                 Run{day, &crossing, delay});
            }
        }
    }
}

Moment FeedTrips::dayStart(QDate serviceDay) const {
    return gtfs::serviceDayStart(fromQDate(serviceDay), zone_);
}

QDate FeedTrips::serviceDayOf(Moment moment) const {
    const QDate date = toQDate(zone_.dateAt(moment));
    return date.addDays(moment < dayStart(date) ? -1 : 0);
}

FeedTrips::Run FeedTrips::take(const DatedLeg& leg) {
    const auto [first, end] = running_.equal_range(leg.tripTime().begins);
    const bool isListed =
        std::any_of(first, end, [&](const auto& run) { return run.second.crossing->trip == leg.feedId; });
    for (auto each = first; each != end; ++each) {
        const Run& run = each->second;
        // A later issue of the feed may have given the trip another id. On a single line its times then tell
        // it.
        const bool isSame =
            isOfCompany_ ? run.crossing->trip == leg.feedId
                         : (run.crossing->way == LineWay::Out) ==
                                   ((leg.restOfTrip ? leg.restOfTrip->from : leg.from) == firstPlace_) &&
                               (!isListed || run.crossing->trip == leg.feedId);
        if (isSame &&
            dayStart(run.serviceDay) + Minutes((run.crossing->arrives + run.delay + 59) / 60) ==
                leg.tripTime().ends &&
            (leg.kind == DatedLeg::Kind::Ride || leg.restOfTrip || driven_.insert(&run).second)) {
            return run;
        }
    }
    return {serviceDayOf(leg.departs)};
}

QString FeedTrips::platformAmong(const QStringList& stops) const {
    for (const QString& stop : feed_.places.withPlatforms(stops)) {
        if (feed_.places.indexOf(stop) >= 0 && feed_.places.withPlatforms({stop}).size() == 1) {
            return stop;
        }
    }
    return stops.front();
}

QString FeedTrips::agencyOf(const gtfs::Crossing& crossing) const {
    const auto trip = feed_.trips.find(crossing.trip);
    return trip == feed_.trips.end() || trip->second.route < 0
               ? QString()
               : feed_.agencies[feed_.routes[trip->second.route].agency].id;
}

} // namespace homeward
