#include "import/gtfs/feed.h"

#include "text/translate.h"
#include "text/zones.h"

namespace homeward::gtfs {
namespace {

/// All agencies of a feed share one zone.
QString readZone(FeedTable table) {
    const auto zone = table.required("agency_timezone");
    if (!table.next() || !isKnownZone(table.text(zone))) {
        table.refuse(zone);
    }
    return table.text(zone);
}

std::vector<FeedRoute> readRoutes(FeedTable table) {
    const auto id = table.required("route_id");
    const auto shortName = table.optional("route_short_name");
    const auto longName = table.optional("route_long_name");
    std::vector<FeedRoute> routes;
    while (table.nextKept()) {
        routes.push_back({toText(table[id]), table.text(shortName), table.text(longName)});
    }
    return routes;
}

void readTrips(FeedTable table, Feed& feed) {
    std::map<std::string, int, std::less<>> routeById;
    for (int index = 0; index < std::ssize(feed.routes); ++index) {
        routeById[feed.routes[index].id.toStdString()] = index;
    }
    const auto id = table.required("trip_id");
    const auto routeId = table.required("route_id");
    const auto service = table.required("service_id");
    const auto shortName = table.optional("trip_short_name");
    while (table.nextKept()) {
        const auto route = routeById.find(table[routeId]);
        if (route != routeById.end()) {
            ++feed.routes[route->second].trips;
        }
        feed.trips[std::string(table[id])] = {route == routeById.end() ? -1 : route->second,
                                              feed.calendar.serviceOf(table[service]),
                                              std::string(table[shortName])};
    }
}

void readHeadways(FeedTable table, Feed& feed) {
    const auto trip = table.required("trip_id");
    const auto start = table.required("start_time");
    const auto end = table.required("end_time");
    const auto every = table.required("headway_secs");
    while (table.nextKept()) {
        if (!table.seconds(start) || !table.seconds(end)) {
            table.refuse(table.seconds(start) ? end : start);
        }
        feed.headways[std::string(table[trip])].push_back(
            {*table.seconds(start), *table.seconds(end), table.number(every), table.place()});
    }
}

} // namespace

Feed::Feed(QString feedPath, const Watch& watch) : path(std::move(feedPath)) {
    FeedFiles files(path);
    zone = readZone({files, "agency.txt", watch});
    places = Places(files, watch);
    calendar = Calendar(files, watch);
    routes = readRoutes({files, "routes.txt", watch});
    readTrips({files, "trips.txt", watch}, *this);
    if (files.has("frequencies.txt")) {
        readHeadways({files, "frequencies.txt", watch}, *this);
    }
}

} // namespace homeward::gtfs
