#include "project/file/roster_json.h"

#include "project/file/dates_json.h"
#include "project/file/round_trip_json.h"
#include "project/file/rules_json.h"
#include "project/record/fact_edits.h"
#include "report/idle_time.h"
#include "report/roster_exports.h"
#include "roster/fleet.h"
#include "text/dates.h"

namespace homeward {
namespace {

using namespace roster;

QJsonObject timesJson(const RosterReport& report, const DatedLeg& leg) {

    return {{"trip", leg.kind == DatedLeg::Kind::Transfer ? QJsonValue() : QString::fromStdString(leg.name)},
            {"departs", isoStamp(report.departure(leg))},
            {"arrives", isoStamp(report.arrival(leg))}};
}

QJsonArray legsJson(const RosterReport& report, const std::vector<DatedLeg>& legs) {
    return jsonList(legs, [&](const DatedLeg& leg) {
        QJsonObject json = timesJson(report, leg);
        json["kind"] = leg.isEmptyRun()    ? "empty"
                       : leg.isHire()      ? "hire"
                       : leg.isOtherWork() ? "work"
                                           : legKindKey(leg.kind);
        if (leg.errand != DatedLeg::Errand::None) {
            json["title"] = QString::fromStdString(leg.name);
        }
        if (const RunFact fact = report.roster().facts.of(leg); fact != RunFact()) {
            json["real"] = QJsonObject{{"left_late", static_cast<int>(fact.leftLate.count())},
                                       {"arrived_late", static_cast<int>(fact.arrivedLate.count())},
                                       {"note", QString::fromStdString(fact.note)}};
        }
        if (!leg.bus.empty()) {
            json["block"] = QString::fromStdString(leg.bus);
        }
        json["from"] = report.placeName(leg.from);
        json["to"] = report.placeName(leg.to);
        if (!leg.feedId.empty()) {
            json["trip_id"] = QString::fromStdString(leg.feedId);
        }
        if (const QString route = report.routeOf(leg);
            !route.isEmpty() && leg.kind != DatedLeg::Kind::Transfer) {
            json["route"] = route;
        }
        json["breaks"] = static_cast<int>(leg.breaks.count());
        putPlacedBreaks(json, leg);
        return json;
    });
}

QString depotJson(const RosterReport& report, DepotId depot) {
    return report.isOfCompany() ? report.depotName(depot) : depotIdKey(depot);
}

QJsonObject idleJson(const RosterReport& report) {
    const IdleTime idle = idleTimeOf(report.roster());
    const auto causeJson = [&](const IdleTime::Cause& cause) {
        return QJsonObject{{"trip", QString::fromStdString(cause.run.name)},
                           {"from", report.placeName(cause.run.from)},
                           {"to", report.placeName(cause.run.to)},
                           {"runs", cause.runs},
                           {"minutes", static_cast<int>(cause.time.count())}};
    };
    return {{"riding", static_cast<int>(idle.riding.count())},
            {"transfers", static_cast<int>(idle.transfers.count())},
            {"causes", jsonList(idle.causes, causeJson)}};
}

QJsonObject roundTripJson(const RosterReport& report, const DatedRoundTrip& roundTrip) {
    const auto way = [&](const DatedLeg& leg) {
        QJsonObject json = timesJson(report, leg);
        json["passenger"] = leg.kind == DatedLeg::Kind::Ride;
        return json;
    };
    QJsonObject json{{"depot", depotJson(report, roundTrip.depot)},
                     {"legs", legsJson(report, roundTrip.legs)}};
    if (const auto& duty = roundTrip.duty) {
        json["duty"] = duty->name.empty() ? QJsonValue() : QString::fromStdString(duty->name);
        json["date"] = isoText(duty->date);
        json["paid"] = static_cast<int>(duty->paid.count());
        json["part"] = duty->isPart;
    }
    std::vector<DatedLeg> trips = roundTrip.legs;
    std::erase_if(trips, [](const DatedLeg& leg) { return leg.kind == DatedLeg::Kind::Transfer; });
    const bool isOutAndBack = trips.size() == 2 && trips[0].from == trips[1].to &&
                              trips[0].to == trips[1].from && trips[0].from != trips[0].to;
    if (isOutAndBack || (!report.isOfCompany() && !roundTrip.duty && !roundTrip.isExtra())) {
        json["out"] = way(trips.front());
        json["back"] = trips.size() == 1 ? QJsonValue() : way(trips.back());
    }
    return json;
}

} // namespace

QJsonObject rosterJson(const RosterReport& report) {
    const Roster& roster = report.roster();
    QJsonArray crews;
    QJsonArray uncovered;
    for (const CrewId crew : report.crews()) {
        const QJsonArray roundTrips = jsonList(report.totals(crew).roundTrips, [&](int index) {
            return roundTripJson(report, roster.roundTrips[index]);
        });
        if (crew == noCrew) {
            uncovered = roundTrips;
        } else {
            QJsonObject own{{"name", report.crewName(crew)},
                            {"depot", depotJson(report, roster.crews[crew].depot)},
                            {"round_trips", roundTrips}};
            if (!roster.crews[crew].number.empty()) {
                own["number"] = QString::fromStdString(roster.crews[crew].number);
            }
            crews << own;
        }
    }
    const QJsonArray breaches = jsonList(report.breaches(), [&](const Breach& breach) {
        return QJsonObject{{"crew", report.crewName(breach.crew)},
                           {"reason", reasonFor(roster, breach)},
                           {"date", toQDate(breach.date).toString(Qt::ISODate)},
                           {"rule", breach.rule->key},
                           {"shortfall", breach.shortfall.count()},
                           {"within_round_trip", breach.isInOneRoundTrip}};
    });
    QJsonObject json{{"start", report.date(0).toString(Qt::ISODate)},
                     {"days", roster.days},
                     {"rules", rulesJson(roster.rules)},
                     {"crews", crews},
                     {"carried_in", jsonList(report.carriedIn(),
                                             [&](const DrivenLeg& each) {
                                                 QJsonObject leg =
                                                     legsJson(report, {each.leg}).first().toObject();
                                                 leg["crew"] = each.crew == noCrew
                                                                   ? QJsonValue()
                                                                   : report.crewName(each.crew);
                                                 return leg;
                                             })},
                     {"crews_lower_bound", roster.need().lowerBound},
                     {"more_crews_needed", uncovered.isEmpty() ? 0 : roster.need().more},
                     {"uncovered", uncovered},
                     {"unusual_dates", unusualDatesJson(roster.unusual)},
                     {"breaches", breaches}};
    json["standbys"] = jsonList(roster.standbys, [&](const RosteredRoundTrip& standby) {
        DatedLeg wait = standby.legs.front();
        wait.departs = standby.away(roster.rules).begins;
        wait.arrives = standby.away(roster.rules).ends;
        const QJsonObject times = timesJson(report, wait);
        return QJsonObject{{"crew", report.crewName(standby.crew)},
                           {"begins", times["departs"]},
                           {"ends", times["arrives"]}};
    });
    json["closed"] = roster.isClosed;
    json["longest_away"] = static_cast<int>(roster.longestAway().count());
    json["crews_lower_bound_any_plan"] = roster.boundForAnyPlan;
    json["wishes"] = QJsonObject{{"met", report.wishes().met}, {"all", report.wishes().all}};
    if (roster.choice.way != Way::Shortest) {
        json["choice"] = choiceJson(roster);
    }
    if (roster.hasDuties()) {
        json["fleet"] = fleetOf(roster);
    }
    if (report.isOfCompany()) {
        json["depots"] = jsonList(report.depots(), [&](DepotId depot) { return report.depotName(depot); });
        json["idle"] = idleJson(report);
    }
    return json;
}

QJsonArray changesJson(const RosterReport& report, const std::vector<Change>& changes) {
    const auto crewOf = [&](std::optional<CrewId> crew) {
        return crew.value_or(noCrew) == noCrew ? QJsonValue() : report.crewName(*crew);
    };
    return jsonList(changes, [&](const Change& change) {
        QJsonObject json{{"date", isoText(report.roster().dateOf(change.roundTrip))},
                         {"legs", legsJson(report, change.roundTrip.legs)},
                         {"before", crewOf(change.before)},
                         {"after", crewOf(change.after)}};
        if (change.roundTrip.duty) {
            json["duty"] = QString::fromStdString(change.roundTrip.duty->name);
        }
        return json;
    });
}

} // namespace homeward
