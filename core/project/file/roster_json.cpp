#include "project/file/roster_json.h"

#include "project/events.h"
#include "project/file/company_json.h"
#include "project/file/dates_json.h"
#include "project/file/facts_json.h"
#include "project/file/packing.h"
#include "project/file/round_trip_json.h"
#include "project/file/rules_json.h"
#include "roster/spans.h"
#include "roster/standby.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/written_dates.h"

#include <QJsonArray>

namespace homeward {
namespace {

using namespace roster;

Zone readZone(const JsonNode& node) {
    const auto offset = [](const JsonNode& json) { return Minutes(json["offset"].integer(-1440, 1440)); };
    Zone zone{offset(node)};
    for (const JsonNode& change : node["clock_changes"].items()) {
        zone.changes.push_back({readMoment(change["at"]), offset(change)});
    }
    return zone;
}

QJsonObject zoneJson(const Zone& zone) {
    return {{"offset", static_cast<int>(zone.firstOffset.count())},
            {"clock_changes", jsonList(zone.changes, [](Zone::Change change) {
                 return QJsonObject{{"at", momentText(change.at)},
                                    {"offset", static_cast<int>(change.offset.count())}};
             })}};
}

/// A single line keeps each terminal's clock beside its needs. In a company `zone` is the first place's, and
/// `zones` has those of the places that differ from it.
void putNetwork(QJsonObject& json, const Roster& roster, const FileShape& shape) {
    const auto withNeed = [&](QJsonObject facts, DepotId depot) {
        facts["lower_bound"] = roster.needs[depot].lowerBound;
        facts["more_needed"] = roster.needs[depot].more;
        return facts;
    };
    if (shape.hasTerminals) {
        for (const DepotId depot : roster.needs.ids()) {
            json[depotIdKey(depot)] = withNeed(zoneJson(roster.network.zoneOf(depot)), depot);
        }
        return;
    }
    const ById<PlaceId, Zone>& zones = roster.network.zones;
    json["needs"] = jsonList(roster.needs.ids(), [&](DepotId depot) { return withNeed({}, depot); });
    json["zone"] = zoneJson(zones[PlaceId()]);
    std::vector<PlaceId> left = zones.ids();
    const auto takeThoseLike = [&](const Zone& zone) {
        QJsonArray places;
        for (const PlaceId place : left) {
            if (zones[place] == zone) {
                places << static_cast<int>(place);
            }
        }
        std::erase_if(left, [&](PlaceId place) { return zones[place] == zone; });
        return places;
    };
    takeThoseLike(zones[PlaceId()]);
    QJsonArray others;
    while (!left.empty()) {
        QJsonObject other = zoneJson(zones[left.front()]);
        other["places"] = takeThoseLike(zones[left.front()]);
        others << other;
    }
    json["zones"] = others;
    putDepots(json, roster.network);
}

Network readNetwork(const JsonNode& node, const FileShape& shape) {
    if (shape.hasTerminals) {
        return networkOfLine({readZone(node[depotKey(Terminal::A)]), readZone(node[depotKey(Terminal::B)])});
    }
    Network network = readDepots(node, shape.places);
    if (network.depots != shape.depots || network.depots.empty()) {
        node["depots"].refuse();
    }
    if (std::ssize(node["needs"].items()) != network.depots.size()) {
        node["needs"].refuse();
    }
    network.zones = ById<PlaceId, Zone>(std::vector(shape.places, readZone(node["zone"])));
    for (const JsonNode& other : node["zones"].items()) {
        const Zone zone = readZone(other);
        for (const JsonNode& place : other["places"].items()) {
            network.zones[static_cast<PlaceId>(place.integer(0, shape.places - 1))] = zone;
        }
    }
    return network;
}

QJsonArray listJson(const std::vector<RosteredRoundTrip>& roundTrips, const FileShape& shape) {
    if (shape.packer != nullptr) {
        return shape.packer->pack(roundTrips);
    }
    return jsonList(roundTrips, [&](const RosteredRoundTrip& roundTrip) {
        QJsonObject json = storedJson(roundTrip, shape);
        json["crew"] = roundTrip.crew == noCrew ? QJsonValue() : static_cast<int>(roundTrip.crew);
        json["locked"] = roundTrip.isLocked;
        if (roundTrip.isByHand) {
            json["by_hand"] = true;
        }
        if (roundTrip.event != noEvent) {
            json["uid"] = eventText(roundTrip.event);
        }
        return json;
    });
}

std::vector<RosteredRoundTrip> readList(const JsonNode& list, const Roster& roster, const FileShape& shape) {
    if (shape.unpacker != nullptr) {
        return shape.unpacker->unpack(list, roster);
    }
    std::vector<RosteredRoundTrip> roundTrips;
    for (const JsonNode& each : list.items()) {
        const JsonNode crew = each["crew"];
        roundTrips.push_back(
            {readRoundTrip(each, roster, shape),
             crew.isMissing() ? noCrew : static_cast<CrewId>(crew.integer(0, roster.crews.size() - 1)),
             each["locked"].flag(), readEvent(each["uid"]), each["by_hand"].flag()});
    }
    return roundTrips;
}

QJsonValue crewRecord(const Crew& crew, const FileShape& shape) {
    const QJsonObject json = crewJson(crew, shape);
    return shape.packer != nullptr ? QJsonValue(shape.packer->numberOf(json)) : json;
}

Crew readCrewRecord(const JsonNode& node, const FileShape& shape) {
    return shape.unpacker != nullptr ? shape.unpacker->crew(node) : readCrew(node, shape);
}

QString wayKey(Way way) {
    return std::array{"shortest", "fit_crews", "fewest_crews"}.at(static_cast<std::size_t>(way));
}

} // namespace

void readStandbysAndChanges(const JsonNode& node, Roster& roster, const FileShape& shape) {
    const auto crewOf = [&](const JsonNode& each) {
        return static_cast<CrewId>(each["crew"].integer(0, roster.crews.size() - 1));
    };
    for (const JsonNode& each : node["standbys"].items()) {
        const Interval span{readMoment(each["begins"]), readMoment(each["ends"])};
        if (span.length() <= Minutes(0) || span.length() > oneWeek ||
            span.overlap(Zone().intervalOf(roster.dates().widenedBy(Days(1)))) == Minutes(0)) {
            each["ends"].refuse();
        }
        roster.standbys.push_back(standbyFor(roster, crewOf(each), span));
        roster.standbys.back().event = readEvent(each["uid"]);
    }
    for (const JsonNode& each : node["spares"].items()) {
        roster.spares[crewOf(each)] = readDateSet(each["dates"]);
    }
    for (const JsonNode& each : node["had"].items()) {
        const Date date = fromQDate(each["date"].date());
        if (!roster.dates().contains(date)) {
            each["date"].refuse();
        }
        const std::vector<RosteredRoundTrip> had = readList(each["round_trips"], roster, shape);
        roster.had[{crewOf(each), date}] = {had.begin(), had.end()};
    }
}

QJsonObject choiceJson(const Roster& roster) {
    const Choice& choice = roster.choice;
    const auto crewsAt = [&](DepotId depot) {
        return choice.crews.contains(depot) ? QJsonValue(choice.crews.at(depot)) : QJsonValue();
    };
    return {{"way", wayKey(choice.way)},
            {"shortest", static_cast<int>(choice.shortest.count())},
            {"crews", jsonList(roster.needs.ids(), crewsAt)}};
}

QJsonObject storedRosterJson(const Roster& roster, const FileShape& shape) {
    QJsonObject json{
        {"start", toQDate(roster.start).toString(Qt::ISODate)},
        {"days", roster.days},
        {"current_from", toQDate(roster.currentFrom).toString(Qt::ISODate)},
        {"rules", rulesJson(roster.rules)},
        {"crews", jsonList(roster.crews, [&](const Crew& crew) { return crewRecord(crew, shape); })},
        {"round_trips", listJson(roster.roundTrips, shape)},
        {"history", listJson(roster.history, shape)},
        {"carried_in", listJson(roster.carriedIn, shape)},
        {"unusual_dates", unusualDatesJson(roster.unusual)}};
    json["standbys"] = jsonList(roster.standbys, [&](const RosteredRoundTrip& standby) {
        return QJsonObject{{"crew", static_cast<int>(standby.crew)},
                           {"begins", momentText(standby.away(roster.rules).begins)},
                           {"ends", momentText(standby.away(roster.rules).ends)},
                           {"uid", standby.event == noEvent ? QJsonValue() : eventText(standby.event)}};
    });
    json["had"] = jsonList(roster.had, [&](const CrewDays::value_type& day) {
        std::vector<RosteredRoundTrip> had;
        had.reserve(day.second.size());
        for (const DatedRoundTrip& each : day.second) {
            had.push_back({each});
        }
        return QJsonObject{{"crew", static_cast<int>(day.first.first)},
                           {"date", isoText(day.first.second)},
                           {"round_trips", listJson(had, shape)}};
    });
    if (roster.mendedAt != Moment::min()) {
        json["mended_at"] = momentText(roster.mendedAt);
    }
    json["bound_for_any_plan"] = roster.boundForAnyPlan;
    if (roster.hasDuties()) {
        json["basis"] = basisKey(roster.basis);
        json["spares"] = jsonList(roster.spares, [](const auto& each) {
            return QJsonObject{{"crew", static_cast<int>(each.first)}, {"dates", dateSetKey(each.second)}};
        });
    }
    if (roster.choice.way != Way::Shortest) {
        json["choice"] = choiceJson(roster);
    }
    putFacts(json, roster);
    putNetwork(json, roster, shape);
    return json;
}

Roster readRoster(const JsonNode& node, const FileShape& shape, const labour::RuleSet& ofProject) {
    Roster roster{fromQDate(node["start"].date()), node["days"].integer(1, limits::rosterDays),
                  readRosterRules(node["rules"], shape.format, ofProject), readNetwork(node, shape)};
    roster.currentFrom = fromQDate(node["current_from"].date());
    for (const JsonNode& crew : node["crews"].items()) {
        roster.crews.add(readCrewRecord(crew, shape));
    }
    for (const auto& [key, roundTrips] :
         {std::pair("round_trips", &roster.roundTrips), std::pair("history", &roster.history),
          std::pair("carried_in", &roster.carriedIn)}) {
        *roundTrips = readList(node[key], roster, shape);
    }

    readStandbysAndChanges(node, roster, shape);
    readFacts(node, roster);
    if (!node["mended_at"].isMissing()) {
        roster.mendedAt = readMoment(node["mended_at"]);
    }
    roster.basis = readBasis(node["basis"]);
    roster.unusual = readUnusualDates(node["unusual_dates"]);
    roster.boundForAnyPlan =
        node["bound_for_any_plan"].isMissing() ? 0 : node["bound_for_any_plan"].integer(0, JsonNode::largest);
    if (const JsonNode choice = node["choice"]; !choice.isMissing()) {
        roster.choice = {choice["way"].oneOf(ways, wayKey),
                         Minutes(choice["shortest"].integer(0, JsonNode::largest))};
        for (int depot = 0; const JsonNode& crews : choice["crews"].items()) {
            if (depot < roster.needs.size() && !crews.isMissing()) {
                roster.choice.crews[static_cast<DepotId>(depot)] = crews.integer(0, JsonNode::largest);
            }
            ++depot;
        }
    }
    // Format 1 kept no such list, but its history holds them where there was a roster before.
    if (shape.format == 1) {
        std::ranges::copy_if(roster.history, std::back_inserter(roster.carriedIn),
                             [&](const DatedRoundTrip& each) { return roster.carriesIn(each); });
    }
    for (const DepotId depot : roster.needs.ids()) {
        const JsonNode facts =
            shape.hasTerminals ? node[depotIdKey(depot)] : node["needs"].items().at(static_cast<int>(depot));
        roster.needs[depot] = {facts["lower_bound"].integer(0, JsonNode::largest),
                               facts["more_needed"].integer(0, JsonNode::largest)};
    }
    return roster;
}

Timeline readTimeline(const JsonNode& list, const FileShape& shape, const labour::RuleSet& ofProject) {
    Timeline rosters;
    for (const JsonNode& stored : list.items()) {
        Roster read = readRoster(stored, shape, ofProject);
        if (gapsIn(rosters, read.dates()) != std::vector{read.dates()}) {
            stored["start"].refuse();
        }
        rosters.insert(std::move(read));
    }
    return rosters;
}

QJsonArray withdrawnJson(const QList<Withdrawn>& all, const FileShape& shape) {
    return jsonList(all, [&](const Withdrawn& each) {
        return QJsonObject{{"uid", eventText(each.event)},
                           {"crew", crewRecord(each.crew, shape)},
                           {"begins", momentText(each.away.begins)},
                           {"ends", momentText(each.away.ends)}};
    });
}

QList<Withdrawn> readWithdrawn(const JsonNode& list, const FileShape& shape) {
    QList<Withdrawn> all;
    for (const JsonNode& each : list.items()) {
        all.push_back({readEvent(each["uid"]),
                       readCrewRecord(each["crew"], shape),
                       {readMoment(each["begins"]), readMoment(each["ends"])}});
    }
    return all;
}

QString basisKey(Basis basis) {
    return std::array{"round_trips", "duties", "rota"}.at(static_cast<std::size_t>(basis));
}

Basis readBasis(const JsonNode& node) {
    return node.isMissing() ? Basis::RoundTrips : node.oneOf(bases, basisKey);
}

} // namespace homeward
