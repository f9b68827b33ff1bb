#include "import/feeds/feed_company.h"

#include "import/feeds/feed_runs.h"
#include "import/feeds/route_choice.h"
#include "import/feeds/timing_points.h"
#include "import/feeds/whole_trips.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward::gtfs {
namespace {

/// Gathers the stops at which trips begin or end into places.
class PlaceMaker {
public:
    PlaceMaker(const Feed& feed, const std::vector<Crossing>& trips, const CompanyChoice& choice)
        : feed_(feed), radius_(choice.placeRadius) {
        for (const QStringList& stops : choice.depots) {
            if (!placeOf_.contains(stops.front())) {
                open(feed.places.withPlatforms(stops));
            }
        }
        depotCount_ = places_.size();
        QMap<QString, qsizetype> uses;
        for (const Crossing& trip : trips) {
            for (const std::string& stop : {trip.first.stop, trip.last.stop}) {
                uses[toText(stop)] += std::ssize(delaysOf(feed, trip));
            }
        }
        QStringList stops = uses.keys();
        std::ranges::stable_sort(stops, std::greater(),
                                 [&](const QString& stop) { return uses.value(stop); });
        // Past the limit the company is refused, and a country's stops need not all be compared.
        for (auto stop = stops.cbegin(); stop != stops.cend() && places_.size() <= limits::places; ++stop) {
            if (!placeOf_.contains(*stop) && !joinsNearPlace(*stop)) {
                open({*stop});
            }
        }
    }

    const QList<Place>& places() const { return places_; }
    qsizetype depotCount() const { return depotCount_; }
    qsizetype placeOf(const std::string& stop) const { return placeOf_.value(toText(stop)); }

private:
    void open(const QStringList& stops) {
        QString name = feed_.places.nameOf(stops.front());
        name = name.isEmpty() ? stops.front() : name;
        if (std::ranges::count(places_, name, &Place::name) > 0) {
            name += " [" + stops.front() + ']';
        }
        for (const QString& stop : stops) {
            placeOf_.insert(stop, places_.size());
        }
        places_ << Place{name, feed_.places.coordinatesOf(stops.front()), stops};
    }

    bool joinsNearPlace(const QString& stop) {
        const auto here = feed_.places.coordinatesOf(stop);
        const auto near = std::ranges::find_if(
            places_, [&](const Place& place) { return areNear(here, place.coordinates, radius_); });
        if (near != places_.end()) {
            placeOf_.insert(stop, near - places_.begin());
            near->stops << stop;
        }
        return near != places_.end();
    }

    const Feed& feed_;
    int radius_;
    QList<Place> places_;
    QHash<QString, qsizetype> placeOf_;
    qsizetype depotCount_ = 0;
};

std::vector<Crossing> chosenTrips(const Feed& feed, const std::vector<Crossing>& all,
                                  const QStringList& routes, Problems& remarks) {
    std::vector<Crossing> trips = onRoutes(feed, all, routes);
    const auto others = std::erase_if(trips, [&](const Crossing& trip) {
        return routes.isEmpty() && routeOf(feed, trip) >= 0 && !isBus(feed.routes[routeOf(feed, trip)]);
    });
    if (others > 0) {
        remarks.push_back(
            {{feed.path},
             Text::tr("Left out: %n trip(s) that are not by bus.", nullptr, static_cast<int>(others))});
    }
    return trips;
}

/// Some feeds keep all their times in UTC, by which nobody there lives.
QString zoneOfCompany(const Feed& feed, const QList<Place>& places) {
    const bool shareOne =
        !places.isEmpty() && std::ranges::count(places, places.front().zone, &Place::zone) == places.size();
    return shareOne ? places.front().zone : feed.zone;
}

} // namespace

Imported companyOfFeed(const Feed& feed, const std::vector<Crossing>& trips, const CompanyChoice& choice,
                       const Watch& watch) {
    Problems remarks = feed.remarks;
    std::vector<Crossing> chosen = joinLinkedTrips(feed, chosenTrips(feed, trips, choice.routes, remarks));
    const PlaceMaker maker(feed, chosen, choice);
    QList<Place> places = maker.places();
    if (places.size() > limits::places) {
        throw Refusal(
            {feed.path},
            Text::tr("The trips begin and end at more places than the limit of %L1. Choose fewer routes.")
                .arg(limits::places),
            Setting::Routes);
    }
    for (Place& place : places) {
        place.zone = zoneOfPlace(feed, place, choice.zones, feed.zone);
    }
    TimingPoints(feed).giveTo(chosen, watch);

    FeedRuns runs(feed, places, std::clamp(choice.date, feed.calendar.first(), feed.calendar.last()));
    for (const Crossing& trip : chosen) {
        watch.check();
        runs.add(trip, maker.placeOf(trip.first.stop), maker.placeOf(trip.last.stop));
    }
    Imported company = runs.result({.routes = choice.routes}, watch);
    company.zone = zoneOfCompany(feed, places);
    std::ranges::transform(places.first(maker.depotCount()), std::back_inserter(company.depots),
                           &Place::name);
    append(remarks, company.remarks);
    company.remarks = groupedByKind(remarks);
    if (company.lines.isEmpty()) {
        company.errors.push_back({{feed.path}, Text::tr("The feed has no trip by bus on these routes.")});
    }
    return company;
}

} // namespace homeward::gtfs
