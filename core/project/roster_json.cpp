#include "project/roster_json.h"

#include "project/dates_json.h"
#include "project/rules_json.h"
#include "text/dates.h"
#include "text/limits.h"

#include <QJsonArray>

namespace homeward {
namespace {

using namespace roster;

constexpr int largest = 1'000'000'000;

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

QJsonObject legJson(const DatedLeg& leg) {
    QJsonObject json{{"id", static_cast<int>(leg.trip)},
                     {"name", QString::fromStdString(leg.name)},
                     {"departs", momentText(leg.departs)},
                     {"arrives", momentText(leg.arrives)},
                     {"passenger", leg.kind == DatedLeg::Kind::Ride}};
    if (leg.breaks > Minutes(0)) {
        json["breaks"] = static_cast<int>(leg.breaks.count());
    }
    if (!leg.feedId.empty()) {
        json["trip_id"] = QString::fromStdString(leg.feedId);
    }
    return json;
}

/// A project holds one line, so each round trip is a leg out and a leg back, or a stranded run.
QJsonObject datedJson(const DatedRoundTrip& roundTrip) {
    if (roundTrip.isStranded) {
        return {{"depot", depotIdKey(roundTrip.depot)},
                {"out", legJson(roundTrip.legs.front())},
                {"stranded", true}};
    }
    return {{"depot", depotIdKey(roundTrip.depot)},
            {"out", legJson(roundTrip.legs.front())},
            {"back", legJson(roundTrip.legs.back())},
            {"sleeps_over", roundTrip.legs.back().followsRest}};
}

QJsonObject rosteredJson(const RosteredRoundTrip& roundTrip) {
    QJsonObject json = datedJson(roundTrip);
    json["crew"] = roundTrip.crew == noCrew ? QJsonValue() : static_cast<int>(roundTrip.crew);
    json["locked"] = roundTrip.isLocked;
    return json;
}

DatedLeg readLeg(const JsonNode& node, Terminal from, const Roster& roster) {
    const auto moment = [&](const JsonNode& text) {
        const Moment read = readMoment(text);
        if (std::chrono::abs(read - Zone().startOf(roster.start)) > 3 * limits::rosterDays * oneDay) {
            text.refuse();
        }
        return read;
    };
    DatedLeg leg{node["passenger"].flag() ? DatedLeg::Kind::Ride : DatedLeg::Kind::Drive,
                 static_cast<TripId>(node["id"].integer(0, largest)),
                 node["name"].text().toStdString(),
                 placeAt(from),
                 placeAt(other(from)),
                 moment(node["departs"]),
                 moment(node["arrives"])};
    if (leg.arrives <= leg.departs) {
        node["arrives"].refuse();
    }
    leg.feedId = node["trip_id"].textOrEmpty().toStdString();
    if (!node["breaks"].isMissing()) {
        leg.breaks = Minutes(node["breaks"].integer(0, static_cast<int>(leg.driving().count()) - 1));
    }
    return leg;
}

DatedRoundTrip readDated(const JsonNode& node, const Roster& roster) {
    const Terminal home = node["depot"].oneOf(terminals, depotKey);
    if (node["stranded"].flag()) {
        return {depotAt(home), {readLeg(node["out"], home, roster)}, true};
    }
    DatedRoundTrip roundTrip{
        depotAt(home), {readLeg(node["out"], home, roster), readLeg(node["back"], other(home), roster)}};
    roundTrip.legs.back().followsRest = node["sleeps_over"].flag();
    // A change of the clocks can move a departure by an hour or two, and no more.
    if (roundTrip.legs.back().departs < roundTrip.legs.front().arrives - oneDay) {
        node["back"]["departs"].refuse();
    }
    return roundTrip;
}

RosteredRoundTrip readRostered(const JsonNode& node, const Roster& roster) {
    const JsonNode crew = node["crew"];
    return {readDated(node, roster),
            crew.isMissing() ? noCrew : static_cast<CrewId>(crew.integer(0, roster.crews.size() - 1)),
            node["locked"].flag()};
}

Zone readZone(const JsonNode& node) {
    const auto offset = [](const JsonNode& json) { return Minutes(json["offset"].integer(-1440, 1440)); };
    Zone zone{offset(node)};
    for (const JsonNode& change : node["clock_changes"].items()) {
        zone.changes.push_back({readMoment(change["at"]), offset(change)});
    }
    return zone;
}

} // namespace

QJsonObject crewJson(const Crew& crew) {
    QJsonObject json{{"name", QString::fromStdString(crew.name)},
                     {"depot", depotIdKey(crew.depot)},
                     {"numbered", !crew.isListed},
                     {"absences", jsonList(crew.absences, [](const Absence& absence) {
                          return QJsonObject{{"first", toQDate(absence.first).toString(Qt::ISODate)},
                                             {"last", toQDate(absence.last).toString(Qt::ISODate)},
                                             {"sick", absence.isSick}};
                      })}};
    for (const auto& [key, day] :
         {std::pair("first_day", crew.firstDay), std::pair("last_day", crew.lastDay)}) {
        if (day) {
            json[key] = toQDate(*day).toString(Qt::ISODate);
        }
    }
    return json;
}

Crew readCrew(const JsonNode& node) {
    Crew crew{node["name"].text().toStdString(),
              depotAt(node["depot"].oneOf(terminals, depotKey)),
              {},
              !node["numbered"].flag()};
    for (const JsonNode& absence : node["absences"].items()) {
        crew.absences.push_back(
            {fromQDate(absence["first"].date()), fromQDate(absence["last"].date()), absence["sick"].flag()});
    }
    const auto dayAt = [&](const char* key) {
        return node[key].isMissing() ? std::nullopt : std::optional(fromQDate(node[key].date()));
    };
    crew.firstDay = dayAt("first_day");
    crew.lastDay = dayAt("last_day");
    return crew;
}

QJsonObject storedRosterJson(const Roster& roster) {
    QJsonObject json{{"start", toQDate(roster.start).toString(Qt::ISODate)},
                     {"days", roster.days},
                     {"current_from", toQDate(roster.currentFrom).toString(Qt::ISODate)},
                     {"rules", rulesJson(roster.rules)},
                     {"crews", jsonList(roster.crews, crewJson)},
                     {"round_trips", jsonList(roster.roundTrips, rosteredJson)},
                     {"history", jsonList(roster.history, rosteredJson)},
                     {"carried_in", jsonList(roster.carriedIn, datedJson)},
                     {"unusual_dates", unusualDatesJson(roster.unusual)}};
    for (const Terminal depot : terminals) {
        const Zone& zone = roster.network.zones[placeAt(depot)];
        json[depotKey(depot)] =
            QJsonObject{{"lower_bound", roster.needs[depotAt(depot)].lowerBound},
                        {"more_needed", roster.needs[depotAt(depot)].more},
                        {"offset", static_cast<int>(zone.firstOffset.count())},
                        {"clock_changes", jsonList(zone.changes, [](Zone::Change change) {
                             return QJsonObject{{"at", momentText(change.at)},
                                                {"offset", static_cast<int>(change.offset.count())}};
                         })}};
    }
    return json;
}

Roster readRoster(const JsonNode& node, int format) {
    Roster roster{
        fromQDate(node["start"].date()), node["days"].integer(1, limits::rosterDays),
        readRules(node["rules"], Preset::Basic, format),
        networkOfLine({readZone(node[depotKey(Terminal::A)]), readZone(node[depotKey(Terminal::B)])})};
    roster.currentFrom = fromQDate(node["current_from"].date());
    for (const JsonNode& crew : node["crews"].items()) {
        roster.crews.add(readCrew(crew));
    }
    for (const auto& [key, roundTrips] :
         {std::pair("round_trips", &roster.roundTrips), std::pair("history", &roster.history)}) {
        std::ranges::transform(node[key].items(), std::back_inserter(*roundTrips),
                               [&](const JsonNode& each) { return readRostered(each, roster); });
    }
    for (const JsonNode& carried : node["carried_in"].items()) {
        roster.carriedIn.push_back(readDated(carried, roster));
    }
    roster.unusual = readUnusualDates(node["unusual_dates"]);
    // Format 1 kept no such list, but its history holds them where there was a roster before.
    if (format == 1) {
        std::ranges::copy_if(roster.history, std::back_inserter(roster.carriedIn),
                             [&](const DatedRoundTrip& each) { return roster.carriesIn(each); });
    }
    for (const DepotId depot : roster.needs.ids()) {
        const JsonNode facts = node[depotIdKey(depot)];
        roster.needs[depot] = {facts["lower_bound"].integer(0, largest),
                               facts["more_needed"].integer(0, largest)};
    }
    return roster;
}

} // namespace homeward
