#include "project/file/round_trip_json.h"

#include "text/dates.h"
#include "text/limits.h"

namespace homeward {
namespace {

using roster::Roster;
using Kind = DatedLeg::Kind;

QJsonObject legJson(const DatedLeg& leg) {
    QJsonObject json{{"id", static_cast<int>(leg.trip)},
                     {"name", QString::fromStdString(leg.name)},
                     {"departs", momentText(leg.departs)},
                     {"arrives", momentText(leg.arrives)},
                     {"passenger", leg.kind == Kind::Ride}};
    putLegBody(json, leg);
    return json;
}

QJsonObject placedLegJson(const DatedLeg& leg) {
    QJsonObject json = legJson(leg);
    json.remove("passenger");
    json["kind"] = legKindKey(leg.kind);
    json["from"] = static_cast<int>(leg.from);
    json["to"] = static_cast<int>(leg.to);
    if (leg.followsRest) {
        json["follows_rest"] = true;
    }
    return json;
}

DatedLeg readLeg(const JsonNode& node, PlaceId from, PlaceId to, const Roster& roster) {
    const auto moment = [&](const JsonNode& text) {
        const Moment read = readMoment(text);
        if (std::chrono::abs(read - Zone().startOf(roster.start)) > 3 * limits::rosterDays * oneDay) {
            text.refuse();
        }
        return read;
    };
    DatedLeg leg{node["passenger"].flag() ? Kind::Ride : Kind::Drive,
                 static_cast<TripId>(node["id"].integer(0, JsonNode::largest)),
                 node["name"].text().toStdString(),
                 from,
                 to,
                 moment(node["departs"]),
                 moment(node["arrives"])};
    if (leg.arrives <= leg.departs) {
        node["arrives"].refuse();
    }
    leg.feedId = node["trip_id"].textOrEmpty().toStdString();
    if (!node["breaks"].isMissing()) {
        leg.breaks = Minutes(node["breaks"].integer(0, static_cast<int>(leg.driving().count())));
    }
    readPlacedBreaks(node, leg);
    readLegDetails(node, roster.network.zones.size(), leg);
    return leg;
}

/// A change of the clocks can move a departure by an hour or two, and no more.
void addLeg(DatedRoundTrip& roundTrip, DatedLeg leg, const JsonNode& node) {
    if (!roundTrip.legs.empty() && leg.departs < roundTrip.arrives() - oneDay) {
        node["departs"].refuse();
    }
    roundTrip.legs.push_back(std::move(leg));
}

DatedRoundTrip readOutAndBack(const JsonNode& node, const Roster& roster) {
    const Terminal home = node["depot"].oneOf(terminals, depotKey);
    DatedRoundTrip roundTrip{depotAt(home),
                             {readLeg(node["out"], placeAt(home), placeAt(other(home)), roster)},
                             node["stranded"].flag()};
    if (!roundTrip.isStranded) {
        addLeg(roundTrip, readLeg(node["back"], placeAt(other(home)), placeAt(home), roster), node["back"]);
        roundTrip.legs.back().followsRest = node["sleeps_over"].flag();
    }
    return roundTrip;
}

DatedRoundTrip readLegs(const JsonNode& node, const Roster& roster, const FileShape& shape) {
    DatedRoundTrip roundTrip{readDepot(node["depot"], shape), {}, node["stranded"].flag()};
    const auto place = [&](const JsonNode& id) {
        return static_cast<PlaceId>(id.integer(0, roster.network.zones.size() - 1));
    };
    for (const JsonNode& each : node["legs"].items()) {
        DatedLeg leg = readLeg(each, place(each["from"]), place(each["to"]), roster);
        leg.kind = each["kind"].oneOf(legKinds, legKindKey);
        leg.followsRest = each["follows_rest"].flag();
        addLeg(roundTrip, std::move(leg), each);
    }
    if (roundTrip.legs.empty() || (roundTrip.isStranded && !roundTrip.drives())) {
        node["legs"].refuse();
    }
    if (const JsonNode duty = node["duty"]; !duty.isMissing()) {
        const Date date = fromQDate(duty["date"].date());
        if (std::chrono::abs(date - Zone().dateAt(roundTrip.departs())) > Days(daysInWeek)) {
            duty["date"].refuse();
        }
        labelAs(roundTrip, readDutyLabel(duty), date);
    }
    return roundTrip;
}

} // namespace

QString momentText(Moment moment) {
    return toQDateTime(moment).toString("yyyy-MM-ddTHH:mm'Z'");
}

Moment readMoment(const JsonNode& node) {
    const QDateTime moment = QDateTime::fromString(node.text(), Qt::ISODate);
    if (!moment.isValid() || !node.text().endsWith('Z')) {
        node.refuse();
    }
    return fromQDateTime(moment);
}

QJsonValue depotJson(DepotId depot, const FileShape& shape) {
    return shape.hasTerminals ? QJsonValue(depotIdKey(depot)) : static_cast<int>(depot);
}

DepotId readDepot(const JsonNode& node, const FileShape& shape) {
    if (shape.hasTerminals) {
        return depotAt(node.oneOf(terminals, depotKey));
    }
    return static_cast<DepotId>(node.integer(0, shape.depots.size() - 1));
}

QJsonObject storedJson(const DatedRoundTrip& roundTrip, const FileShape& shape) {
    const std::vector<DatedLeg>& legs = roundTrip.legs;
    QJsonObject json{{"depot", depotJson(roundTrip.depot, shape)}};
    if (roundTrip.isStranded) {
        json["stranded"] = true;
    }
    if (roundTrip.duty) {
        QJsonObject duty = dutyLabelJson(roundTrip);
        duty["date"] = isoText(roundTrip.duty->date);
        json["duty"] = duty;
    }
    if (shape.hasTerminals) {
        json["out"] = legJson(legs.front());
    }
    if (shape.hasTerminals && legs.size() > 1) {
        json["back"] = legJson(legs.back());
        json["sleeps_over"] = legs.back().followsRest;
    }
    if (!shape.hasTerminals || roundTrip.duty || roundTrip.isExtra() ||
        legs.size() != (roundTrip.isStranded ? 1 : 2)) {
        json["legs"] = jsonList(legs, placedLegJson);
    }
    return json;
}

DatedRoundTrip readRoundTrip(const JsonNode& node, const Roster& roster, const FileShape& shape) {
    if (shape.hasTerminals && node["legs"].isMissing()) {
        return readOutAndBack(node, roster);
    }
    return readLegs(node, roster, shape);
}

void putPlacedBreaks(QJsonObject& json, const DatedLeg& leg) {
    if (!leg.placedBreaks.empty()) {
        json["placed_breaks"] = jsonList(leg.placedBreaks, [](const PlacedBreak& each) {
            return QJsonObject{{"after", static_cast<int>(each.after.count())},
                               {"minutes", static_cast<int>(each.length.count())},
                               {"place", QString::fromStdString(each.place)}};
        });
    }
}

void readPlacedBreaks(const JsonNode& node, DatedLeg& leg) {
    const JsonNode list = node["placed_breaks"];
    if (list.isMissing()) {
        return;
    }
    const auto longest = static_cast<int>((leg.arrives - leg.departs).count());
    for (const JsonNode& each : list.items()) {
        leg.placedBreaks.push_back({Minutes(each["after"].integer(1, longest)),
                                    Minutes(each["minutes"].integer(1, longest)),
                                    each["place"].textOrEmpty().toStdString()});
    }
    if (!leg.journey().isInOrder()) {
        list.refuse();
    }
}

void putLegDetails(QJsonObject& json, const DatedLeg& leg) {
    for (const auto& [key, text] : {std::pair("route", &leg.route), std::pair("bus", &leg.bus)}) {
        if (!text->empty()) {
            json[key] = QString::fromStdString(*text);
        }
    }
    if (leg.errand != DatedLeg::Errand::None) {
        json["errand"] = errandKey(leg.errand);
    }
    if (const auto& rest = leg.restOfTrip) {
        json["rest_of_trip"] = QJsonObject{{"from", static_cast<int>(rest->from)},
                                           {"to", static_cast<int>(rest->to)},
                                           {"before", static_cast<int>(rest->before.count())},
                                           {"after", static_cast<int>(rest->after.count())}};
    }
}

void readLegDetails(const JsonNode& node, int places, DatedLeg& leg) {
    leg.route = node["route"].textOrEmpty().toStdString();
    leg.bus = node["bus"].textOrEmpty().toStdString();
    leg.errand =
        node["errand"].isMissing() ? DatedLeg::Errand::None : node["errand"].oneOf(errands, errandKey);
    if (const JsonNode rest = node["rest_of_trip"]; !rest.isMissing()) {
        const auto place = [&](const char* key) {
            return static_cast<PlaceId>(rest[key].integer(0, places - 1));
        };
        const auto length = [&](const char* key) {
            return Minutes(rest[key].integer(0, static_cast<int>(Minutes(longestTime).count())));
        };
        leg.restOfTrip = {place("from"), place("to"), length("before"), length("after")};
    }
}

QJsonObject dutyLabelJson(const DatedRoundTrip& roundTrip) {
    const DutyLabel& label = roundTrip.duty.value();
    QJsonObject json{{"name", QString::fromStdString(label.name)},
                     {"paid", static_cast<int>(label.paid.count())}};
    if (label.unpaid.length() > Minutes(0)) {
        json["unpaid_after"] = static_cast<int>((label.unpaid.begins - roundTrip.departs()).count());
        json["unpaid"] = static_cast<int>(label.unpaid.length().count());
    }
    if (label.isPart) {
        json["part"] = true;
    }
    return json;
}

DutyLabel readDutyLabel(const JsonNode& node) {
    const auto length = [&](const char* key) {
        return Minutes(node[key].isMissing()
                           ? 0
                           : node[key].integer(0, static_cast<int>(Minutes(10 * oneWeek).count())));
    };
    const Moment begins(length("unpaid_after"));
    return {node["name"].text().toStdString(),
            {},
            length("paid"),
            {begins, begins + length("unpaid")},
            node["part"].flag()};
}

void labelAs(DatedRoundTrip& roundTrip, DutyLabel label, Date date) {
    const Moment begins = roundTrip.departs() + label.unpaid.begins.time_since_epoch();
    label.unpaid =
        label.unpaid.length() > Minutes(0) ? Interval{begins, begins + label.unpaid.length()} : Interval();
    label.date = date;
    roundTrip.duty = std::move(label);
}

void putLegBody(QJsonObject& json, const DatedLeg& leg) {
    if (leg.breaks > Minutes(0)) {
        json["breaks"] = static_cast<int>(leg.breaks.count());
    }
    putPlacedBreaks(json, leg);
    putLegDetails(json, leg);
    if (!leg.feedId.empty()) {
        json["trip_id"] = QString::fromStdString(leg.feedId);
    }
}

} // namespace homeward
