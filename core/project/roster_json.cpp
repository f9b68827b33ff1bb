#include "project/roster_json.h"

#include "text/dates.h"
#include "text/limits.h"
#include "text/rule_words.h"

#include <QJsonArray>

namespace homeward {
namespace {

using namespace roster;

constexpr int largest = 1'000'000'000;

QString momentText(Moment moment) {
    return QDateTime::fromSecsSinceEpoch(moment.count() * 60, Qt::UTC).toString("yyyy-MM-ddTHH:mm'Z'");
}

Moment readMoment(const JsonNode& node) {
    const QDateTime moment = QDateTime::fromString(node.text(), Qt::ISODate);
    if (!moment.isValid() || !node.text().endsWith('Z')) {
        node.refuse();
    }
    return Moment(moment.toSecsSinceEpoch() / 60);
}

QJsonObject tourJson(const Tour& tour) {
    const auto leg = [](const DatedLeg& dated) {
        return QJsonObject{{"id", static_cast<int>(dated.trip)},
                           {"name", QString::fromStdString(dated.name)},
                           {"departs", momentText(dated.departs)},
                           {"arrives", momentText(dated.arrives)},
                           {"passenger", dated.passenger}};
    };
    return {{"depot", depotKey(tour.depot)},
            {"out", leg(tour.out)},
            {"back", leg(tour.back)},
            {"sleeps_over", tour.sleepsOver},
            {"crew", tour.crew == noCrew ? QJsonValue() : tour.crew},
            {"locked", tour.isLocked}};
}

Tour readTour(const JsonNode& node, const Roster& roster) {
    const auto moment = [&](const JsonNode& text) {
        const Moment read = readMoment(text);
        if (std::chrono::abs(read - localMidnight(roster.start)) > 3 * limits::rosterDays * oneDay) {
            text.refuse();
        }
        return read;
    };
    const auto leg = [&](const JsonNode& json) {
        return DatedLeg{static_cast<TripId>(json["id"].integer(0, largest)),
                        json["name"].text().toStdString(), moment(json["departs"]), moment(json["arrives"]),
                        json["passenger"].flag()};
    };
    return {node["depot"].oneOf(terminals, depotKey),
            leg(node["out"]),
            leg(node["back"]),
            node["sleeps_over"].flag(),
            node["crew"].isMissing() ? noCrew
                                     : node["crew"].integer(0, static_cast<int>(roster.crews.size()) - 1),
            node["locked"].flag()};
}

} // namespace

QJsonObject rulesJson(const Rules& rules) {
    QJsonObject json{{"depot", depotRuleKey(rules.depot)}};
    for (const RuleField& field : ruleFields()) {
        json[field.key] = field.text(rules);
    }
    return json;
}

void readRules(const JsonNode& node, Rules& rules) {
    if (!node["depot"].isMissing()) {
        rules.depot = node["depot"].oneOf(depotRules, depotRuleKey);
    }
    for (const RuleField& field : ruleFields()) {
        if (const JsonNode value = node[field.key]; !value.isMissing() && !field.set(rules, value.text())) {
            value.refuse();
        }
    }
}

QJsonObject crewJson(const Crew& crew) {
    return {{"name", QString::fromStdString(crew.name)},
            {"depot", depotKey(crew.depot)},
            {"numbered", !crew.isListed},
            {"absences", jsonList(crew.absences, [](const Absence& absence) {
                 return QJsonObject{{"first", toQDate(absence.first).toString(Qt::ISODate)},
                                    {"last", toQDate(absence.last).toString(Qt::ISODate)},
                                    {"sick", absence.isSick}};
             })}};
}

Crew readCrew(const JsonNode& node) {
    Crew crew{node["name"].text().toStdString(),
              node["depot"].oneOf(terminals, depotKey),
              {},
              !node["numbered"].flag()};
    for (const JsonNode& absence : node["absences"].items()) {
        crew.absences.push_back(
            {fromQDate(absence["first"].date()), fromQDate(absence["last"].date()), absence["sick"].flag()});
    }
    return crew;
}

QJsonObject storedRosterJson(const Roster& roster) {
    QJsonObject json{{"start", toQDate(roster.start).toString(Qt::ISODate)},
                     {"days", roster.days},
                     {"current_from", toQDate(roster.currentFrom).toString(Qt::ISODate)},
                     {"rules", rulesJson(roster.rules)},
                     {"crews", jsonList(roster.crews, crewJson)},
                     {"round_trips", jsonList(roster.tours, tourJson)},
                     {"history", jsonList(roster.history, tourJson)}};
    for (const Terminal depot : terminals) {
        const Zone& zone = roster.zones[depot];
        json[depotKey(depot)] =
            QJsonObject{{"lower_bound", roster.lowerBound[depot]},
                        {"more_needed", roster.moreNeeded[depot]},
                        {"offset", static_cast<int>(zone.firstOffset.count())},
                        {"clock_changes", jsonList(zone.changes, [](Zone::Change change) {
                             return QJsonObject{{"at", momentText(change.at)},
                                                {"offset", static_cast<int>(change.offset.count())}};
                         })}};
    }
    return json;
}

Roster readRoster(const JsonNode& node) {
    Roster roster;
    roster.start = fromQDate(node["start"].date());
    roster.days = node["days"].integer(1, limits::rosterDays);
    roster.currentFrom = fromQDate(node["current_from"].date());
    readRules(node["rules"], roster.rules);
    std::ranges::transform(node["crews"].items(), std::back_inserter(roster.crews), readCrew);
    for (const auto& [key, tours] :
         {std::pair("round_trips", &roster.tours), std::pair("history", &roster.history)}) {
        std::ranges::transform(node[key].items(), std::back_inserter(*tours),
                               [&](const JsonNode& tour) { return readTour(tour, roster); });
    }
    const auto offset = [](const JsonNode& json) { return Minutes(json["offset"].integer(-1440, 1440)); };
    for (const Terminal depot : terminals) {
        const JsonNode facts = node[depotKey(depot)];
        roster.lowerBound[depot] = facts["lower_bound"].integer(0, largest);
        roster.moreNeeded[depot] = facts["more_needed"].integer(0, largest);
        roster.zones[depot].firstOffset = offset(facts);
        for (const JsonNode& change : facts["clock_changes"].items()) {
            roster.zones[depot].changes.push_back({readMoment(change["at"]), offset(change)});
        }
    }
    return roster;
}

} // namespace homeward
