#include "project/file/company_json.h"

#include "project/company.h"

namespace homeward {
namespace {

/// Whole millionths of a degree are a tenth of a metre, and read back as they were written.
constexpr int partsOfADegree = 1'000'000;

QJsonObject placeJson(const Place& place) {
    QJsonObject json{{"name", place.name}};
    if (place.coordinates) {
        json["latitude_e6"] = qRound(place.coordinates->latitude * partsOfADegree);
        json["longitude_e6"] = qRound(place.coordinates->longitude * partsOfADegree);
    }
    if (!place.stops.isEmpty()) {
        json["stops"] = QJsonArray::fromStringList(place.stops);
    }
    if (!place.zone.isEmpty()) {
        json["zone"] = place.zone;
    }
    return json;
}

Place readPlace(const JsonNode& node) {
    Place place{node["name"].text()};
    const auto degrees = [&](const char* key, int most) {
        return node[key].integer(-most * partsOfADegree, most * partsOfADegree) / double{partsOfADegree};
    };
    if (!node["latitude_e6"].isMissing()) {
        place.coordinates = {degrees("latitude_e6", 90), degrees("longitude_e6", 180)};
    }
    std::ranges::transform(node["stops"].items(), std::back_inserter(place.stops), &JsonNode::text);
    place.zone = readZoneName(node);
    return place;
}

} // namespace

QString readZoneName(const JsonNode& node) {
    if (!node["zone"].isMissing() && !isKnownZone(node["zone"].text())) {
        node["zone"].refuse();
    }
    return node["zone"].textOrEmpty();
}

QJsonArray endsJson(Ends ends) {
    return {static_cast<int>(ends.first), static_cast<int>(ends.second)};
}

Ends readEnds(const JsonNode& node, int places) {
    const std::vector<JsonNode> both = node.items();
    if (both.size() != 2) {
        node.refuse();
    }
    return {static_cast<PlaceId>(both[0].integer(0, places - 1)),
            static_cast<PlaceId>(both[1].integer(0, places - 1))};
}

void putDepots(QJsonObject& json, const Network& network) {
    const auto number = [](auto id) { return static_cast<int>(id); };
    json["depots"] = jsonList(network.depots, number);
    json["closed_depots"] = jsonList(network.closed, number);
}

Network readDepots(const JsonNode& node, int places) {
    Network network;
    for (const JsonNode& place : node["depots"].items()) {
        network.depots.add(static_cast<PlaceId>(place.integer(0, places - 1)));
    }
    for (const JsonNode& depot : node["closed_depots"].items()) {
        network.closed.insert(static_cast<DepotId>(depot.integer(0, network.depots.size() - 1)));
    }
    return network;
}

QJsonObject companyJson(const Project& project) {
    QJsonObject json{{"places", jsonList(project.places, placeJson)},
                     {"travel", jsonList(project.travel, [](const auto& entry) {
                          return QJsonObject{{"between", endsJson(entry.first)},
                                             {"minutes", static_cast<int>(entry.second.count())}};
                      })}};
    putDepots(json, depotsOf(project));
    return json;
}

void readCompany(const JsonNode& node, Project& project) {
    project.places = {};
    for (const JsonNode& place : node["places"].items()) {
        project.places.add(readPlace(place));
    }
    const Network network = readDepots(node, project.places.size());
    project.depots = network.depots;
    project.closedDepots = network.closed;
    if (const QString problem = companySizeProblem(project.places.size(), project.depots.size(), 0);
        !problem.isEmpty()) {
        node.refuse(problem);
    }
    for (const JsonNode& entry : node["travel"].items()) {
        project.travel[readEnds(entry["between"], project.places.size())] =
            Minutes(entry["minutes"].integer(0, static_cast<int>(oneWeek.count())));
    }
}

} // namespace homeward
