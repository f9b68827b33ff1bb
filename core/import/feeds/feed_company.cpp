#include "import/feeds/feed_company.h"

#include "import/feeds/feed_runs.h"
#include "import/feeds/route_choice.h"
#include "import/feeds/timing_points.h"
#include "text/limits.h"
#include "text/translate.h"
#include "text/zones.h"

#include <QFileInfo>

namespace homeward::gtfs {
namespace {

/// Gathers the stops at which trips begin or end into places.
class PlaceMaker {
public:
    PlaceMaker(const Feed& feed, const std::vector<Crossing>& trips, const QList<QStringList>& depots)
        : feed_(feed) {
        for (const QStringList& stops : depots) {
            if (!placeOf_.contains(stops.front())) {
                open(feed.places.withPlatforms(stops));
            }
        }
        depotCount_ = places_.size();
        QMap<QString, qsizetype> uses;
        for (const Crossing& trip : trips) {
            for (const Terminal end : terminals) {
                uses[toText(trip.stops[end])] += std::ssize(delaysOf(feed, trip));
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

    /// A call at a stop of some place, or at its namesake across the road, takes the place's name. One at a
    /// namesake elsewhere must not, since a crew could not change there.
    QString nameOfCall(const QString& stop) const {
        if (placeOf_.contains(stop)) {
            return places_[placeOf_[stop]].name;
        }
        const QString name = feed_.places.nameOf(stop);
        const auto namesake = std::ranges::find(places_, name, &Place::name);
        return namesake == places_.end() || isNear(feed_.places.coordinatesOf(stop), *namesake)
                   ? name
                   : name + " [" + stop.simplified() + ']';
    }

private:
    static bool isNear(std::optional<Coordinates> here, const Place& place) {
        return here && place.coordinates && kilometresBetween(*here, *place.coordinates) <= 1;
    }

    void open(const QStringList& stops) {
        QString name = feed_.places.nameOf(stops.front());
        name = name.isEmpty() ? stops.front() : name;
        if (std::ranges::count(places_, name, &Place::name) > 0) {
            name += " [" + stops.front() + ']';
        }
        for (const QString& stop : stops) {
            placeOf_.insert(stop, places_.size());
        }
        const QString zone = feed_.places.zoneOf(stops.front());
        places_ << Place{name, feed_.places.coordinatesOf(stops.front()), stops,
                         isKnownZone(zone) ? zone : feed_.zone};
    }

    bool joinsNearPlace(const QString& stop) {
        const auto here = feed_.places.coordinatesOf(stop);
        const auto near =
            std::ranges::find_if(places_, [&](const Place& place) { return isNear(here, place); });
        if (near != places_.end()) {
            placeOf_.insert(stop, near - places_.begin());
            near->stops << stop;
        }
        return near != places_.end();
    }

    const Feed& feed_;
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
             Text::tr("Left out: %n trip(s) that are not by bus.", nullptr, static_cast<int>(others)),
             Setting::Routes});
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

ImportedCompany companyOfFeed(const Feed& feed, const std::vector<Crossing>& trips,
                              const CompanyChoice& choice, const Watch& watch) {
    ImportedCompany company{.remarks = feed.remarks};
    std::vector<Crossing> chosen = chosenTrips(feed, trips, choice.routes, company.remarks);
    const PlaceMaker maker(feed, chosen, choice.depots);
    company.places = maker.places();
    if (company.places.size() > limits::places) {
        throw Refusal(
            {feed.path},
            Text::tr("The trips begin and end at more places than the limit of %L1. Choose fewer routes.")
                .arg(limits::places),
            Setting::Routes);
    }
    std::ranges::transform(company.places.first(maker.depotCount()), std::back_inserter(company.depots),
                           &Place::name);

    company.zone = zoneOfCompany(feed, company.places);
    company.date = std::clamp(choice.date, feed.calendar.first(), feed.calendar.last());
    TimingPoints(feed).giveTo(chosen, watch);

    FeedRuns runs(feed, company.date);
    runs.nameCalls([&](const QString& stop) { return maker.nameOfCall(stop); });
    std::map<QString, Zone> clocks;
    for (const Place& place : std::as_const(company.places)) {
        if (!clocks.contains(place.zone)) {
            clocks[place.zone] = runs.zoneCalled(place.zone);
        }
    }
    std::map<std::pair<qsizetype, qsizetype>, ByTerminal<RunRows>> rows;
    for (const Crossing& trip : chosen) {
        watch.check();
        const qsizetype from = maker.placeOf(trip.stops.a);
        const qsizetype to = maker.placeOf(trip.stops.b);
        runs.add(trip, clocks[company.places[from].zone],
                 rows[std::minmax(from, to)][from <= to ? Terminal::A : Terminal::B]);
    }
    for (const auto& [ends, both] : rows) {
        watch.check();
        const Place& a = company.places[ends.first];
        const Place& b = company.places[ends.second];
        const Minutes bAhead = clockDifference(a.zone, b.zone, company.date);
        if (both.a.count() + both.b.count() > 0) {
            company.lines.push_back({.names = {a.name, b.name},
                                     .trips = {both.a.timetable(Terminal::A, bAhead, runs.kept()),
                                               both.b.timetable(Terminal::B, bAhead, runs.kept())}});
        }
    }
    for (Place& place : company.places) {
        if (place.zone == company.zone) {
            place.zone.clear();
        }
    }
    company.routes = routesAt(feed, runs.routes());
    append(company.remarks, runs.remarks());
    append(company.remarks, mixtureRemarks(feed, runs.routes()));
    company.remarks = groupedByKind(company.remarks);
    if (company.lines.isEmpty()) {
        company.errors.push_back({{feed.path}, Text::tr("The feed has no trip by bus on these routes.")});
    }
    company.feed = {QFileInfo(feed.path).absoluteFilePath(), {}, choice.routes, runs.kept()};
    return company;
}

} // namespace homeward::gtfs
