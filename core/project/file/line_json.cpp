#include "project/file/line_json.h"

#include "project/file/dates_json.h"
#include "project/line_view.h"
#include "text/time_words.h"

namespace homeward {
namespace {

constexpr std::array weekdays{0, 1, 2, 3, 4, 5, 6};

QString weekdayKey(int day) {
    return daysKey({day});
}

void putTripDay(QJsonObject& json, Terminal from, TripDay trip) {
    json[directionKey(from)] = static_cast<int>(trip.trip);
    if (trip.day) {
        json[directionKey(from) + "_day"] = weekdayKey(*trip.day);
    }
}

QJsonObject pairJson(const ByTerminal<TripDay>& trips) {
    QJsonObject json;
    for (const Terminal from : terminals) {
        putTripDay(json, from, trips[from]);
    }
    return json;
}

QJsonObject namedRoundTripJson(const NamedRoundTrip& named) {
    QJsonObject json = pairJson(named.trips);
    json["depot"] = depotKey(named.depot);
    if (named.passenger) {
        json["passenger"] = directionKey(*named.passenger);
    }
    return json;
}

QJsonObject depotPinJson(const DepotPin& pin) {
    QJsonObject json{{"depot", depotKey(pin.depot)}};
    putTripDay(json, pin.from, pin.trip);
    return json;
}

QJsonObject tripJson(const TripRow& row) {
    QJsonObject trip{{"id", static_cast<int>(row.id)}};
    for (const TripField field : tripFields) {
        if (uses(row, field)) {
            trip[fieldName(field)] = fieldKey(row, field);
        }
    }
    if (row.repeated == Repeated::Second) {
        trip["after_clocks_go_back"] = true;
    }
    if (!row.feedIds.empty()) {
        trip["feed_ids"] = feedIdsJson(row.feedIds);
    }
    return trip;
}

TripRow readTrip(const JsonNode& trip) {
    TripRow row{static_cast<TripId>(trip["id"].integer(0, JsonNode::largest))};
    for (const TripField field : tripFields) {
        const JsonNode cell = trip[fieldName(field)];
        setField(row, field, isOptional(field) ? cell.textOrEmpty() : cell.text());
    }
    row.repeated = trip["after_clocks_go_back"].flag() ? Repeated::Second : Repeated::First;
    row.feedIds = readFeedIds(trip["feed_ids"]);
    return row;
}

} // namespace

QJsonObject lineJson(const Project& project, const ProjectLine& line) {
    QJsonObject json;
    for (const Terminal from : terminals) {
        const Direction& direction = directionFrom(line, from);
        QJsonObject end{{"name", project.places[direction.from].name}};
        if (const QString& zone = project.places[direction.from].zone; !zone.isEmpty()) {
            end["zone"] = zone;
        }
        json[depotKey(from)] = end;
        json[directionKey(from)] = jsonList(direction.trips, tripJson);
    }
    return json;
}

void putOverrules(QJsonObject& json, const ProjectLine& line) {
    json["pins"] = jsonList(line.overrules.pins, namedRoundTripJson);
    json["depot_pins"] = jsonList(line.overrules.depotPins, depotPinJson);
    json["bans"] = jsonList(line.overrules.bans, [](const Ban& ban) { return pairJson(ban.trips); });
    json["pairs"] = jsonList(line.pairs, namedRoundTripJson);
}

void readTrips(const JsonNode& node, ProjectLine& line, QSet<TripId>& ids) {
    for (const Terminal from : terminals) {
        const JsonNode list = node[directionKey(from)];
        if (list.isMissing()) {
            list.refuse();
        }
        Timetable& trips = line.directions.at(from == Terminal::A || line.isLoop() ? 0 : 1).trips;
        for (const JsonNode& trip : list.items()) {
            trips << readTrip(trip);
            if (ids.contains(trips.back().id)) {
                trip["id"].refuse();
            }
            ids << trips.back().id;
        }
    }
}

void readOverrules(const JsonNode& node, ProjectLine& line) {
    // A line that became a loop when its places were merged has nothing left to pair.
    if (line.isLoop()) {
        return;
    }
    ByTerminal<QSet<TripId>> ids;
    for (const Terminal from : terminals) {
        for (const TripRow& row : directionFrom(line, from).trips) {
            ids[from] << row.id;
        }
    }
    const auto tripDay = [&](const JsonNode& each, Terminal from) -> TripDay {
        const JsonNode id = each[directionKey(from)];
        const JsonNode day = each[directionKey(from) + "_day"];
        const auto trip = static_cast<TripId>(id.integer(0, JsonNode::largest));
        if (!ids[from].contains(trip)) {
            id.refuse();
        }
        return {trip, day.isMissing() ? std::nullopt : std::optional(day.oneOf(weekdays, weekdayKey))};
    };
    const auto namedRoundTrip = [&](const JsonNode& each) -> NamedRoundTrip {
        const JsonNode passenger = each["passenger"];
        return {{tripDay(each, Terminal::A), tripDay(each, Terminal::B)},
                each["depot"].oneOf(terminals, depotKey),
                passenger.isMissing() ? std::nullopt
                                      : std::optional(passenger.oneOf(terminals, directionKey))};
    };
    std::ranges::transform(node["pins"].items(), std::back_inserter(line.overrules.pins), namedRoundTrip);
    for (const JsonNode& pin : node["depot_pins"].items()) {
        const Terminal from = pin[directionKey(Terminal::A)].isMissing() ? Terminal::B : Terminal::A;
        line.overrules.depotPins.push_back(
            {from, tripDay(pin, from), pin["depot"].oneOf(terminals, depotKey)});
    }
    for (const JsonNode& ban : node["bans"].items()) {
        line.overrules.bans.push_back({{tripDay(ban, Terminal::A), tripDay(ban, Terminal::B)}});
    }
    std::ranges::transform(node["pairs"].items(), std::back_inserter(line.pairs), namedRoundTrip);
}

} // namespace homeward
