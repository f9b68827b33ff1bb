#include "import/feeds/feed.h"

#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"
#include "text/zones.h"

#include <QRegularExpression>

namespace homeward::gtfs {
namespace {

/// All agencies of a feed share one zone.
void readAgencies(FeedTable table, Feed& feed) {
    const auto zone = table.required("agency_timezone");
    if (!table.next() || !isKnownZone(table.text(zone))) {
        table.refuse(zone);
    }
    feed.zone = table.text(zone);
    do {
        feed.agencies.push_back(
            {toText(table[table.optional("agency_id")]), table.text(table.optional("agency_name"))});
    } while (table.nextKept());
}

QString colourIn(const QString& digits) {
    static const QRegularExpression pattern(R"(\A#?([0-9a-f]{6})\z)");
    const auto match = pattern.match(digits.toLower());
    return match.hasMatch() ? '#' + match.captured(1) : QString();
}

/// Trips name their route by its number, so routes that share one are counted off. Their ids may be very
/// long.
void numberRoutes(std::vector<FeedRoute>& routes) {
    QHash<QString, int> uses;
    for (FeedRoute& route : routes) {
        route.number = route.shortName.isEmpty() ? route.longName : route.shortName;
        ++uses[route.number];
    }
    QHash<QString, int> given;
    for (FeedRoute& route : routes) {
        if (route.number.isEmpty()) {
            route.number = route.id.simplified();
        } else if (uses[route.number] > 1) {
            const int count = ++given[route.number];
            route.number += QString(" [%1]").arg(count);
        }
    }
}

void readRoutes(FeedTable table, Feed& feed) {
    constexpr int bus = 3;
    QHash<QString, int> agencyById;
    for (int index = 0; const Agency& agency : feed.agencies) {
        agencyById[agency.id] = index++;
    }
    const auto id = table.required("route_id");
    const auto shortName = table.optional("route_short_name");
    const auto longName = table.optional("route_long_name");
    const auto agency = table.optional("agency_id");
    const auto type = table.optional("route_type");
    const auto colour = table.optional("route_color");
    while (table.nextKept()) {
        feed.routes.push_back({toText(table[id]), table.text(shortName), table.text(longName),
                               agencyById.value(toText(table[agency])),
                               table[type].empty() ? bus : table.text(type).toInt(), 0,
                               colourIn(table.text(colour))});
    }
    numberRoutes(feed.routes);
}

void readFeedInfo(FeedTable table, Feed& feed) {
    const auto first = table.optional("feed_start_date");
    const auto last = table.optional("feed_end_date");
    if (!table.next()) {
        return;
    }
    DateRange dates = feed.vouchedFor;
    if (!table[first].empty()) {
        dates.first = fromQDate(table.date(first));
    }
    if (!table[last].empty()) {
        dates.end = fromQDate(table.date(last)) + Days(1);
    }
    if (feed.vouchedFor.within(dates).days() > 0) {
        feed.vouchedFor = dates;
    }
}

void readContinuations(FeedTable table, Feed& feed) {
    const auto from = table.optional("from_trip_id");
    const auto to = table.optional("to_trip_id");
    const auto type = table.optional("transfer_type");
    // The other transfers may be millions, and are not kept.
    while (table.next() && std::ssize(feed.continuations) < limits::feedRows) {
        if (table[type] == "4" && !table[from].empty() && !table[to].empty()) {
            feed.continuations.emplace(table[from], table[to]);
        }
    }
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
    const auto block = table.optional("block_id");
    std::unordered_map<std::string, int> blockById{{"", -1}};
    for (int index = 0; table.nextKept();) {
        const auto [known, isNew] =
            blockById.try_emplace(std::string(table[block]), static_cast<int>(feed.blocks.size()));
        if (isNew) {
            feed.blocks << table.text(block);
        }
        const auto route = routeById.find(table[routeId]);
        if (route != routeById.end()) {
            ++feed.routes[route->second].trips;
        }
        feed.trips[std::string(table[id])] = {route == routeById.end() ? -1 : route->second,
                                              feed.calendar.serviceOf(table[service]),
                                              std::string(table[shortName]), index++, known->second};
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
        feed.headways[std::string(table[trip])].push_back({*table.seconds(start), *table.seconds(end),
                                                           table.number(every), table.place(),
                                                           table[table.optional("exact_times")] == "1"});
    }
}

} // namespace

Feed::Feed(QString feedPath, const Watch& watch) : path(std::move(feedPath)) {
    FeedFiles files(path);
    readAgencies({files, "agency.txt", watch}, *this);
    places = Places(files, watch);
    calendar = ServiceDays(files, watch);
    readRoutes({files, "routes.txt", watch}, *this);
    readTrips({files, "trips.txt", watch}, *this);
    if (files.has("frequencies.txt")) {
        readHeadways({files, "frequencies.txt", watch}, *this);
    }
    vouchedFor = {fromQDate(calendar.first()), fromQDate(calendar.last()) + Days(1)};
    for (const auto& [name, read] :
         {std::pair("transfers.txt", &readContinuations), std::pair("feed_info.txt", &readFeedInfo)}) {
        try {
            if (files.has(name)) {
                read({files, name, watch}, *this);
            }
        } catch (const Refusal& refusal) {
            // Few lines need these tables, so a fault in one does not bar the feed.
            append(remarks, refusal.problems());
        }
    }
}

} // namespace homeward::gtfs
