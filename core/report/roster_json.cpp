#include "project/dates_json.h"
#include "project/rules_json.h"
#include "report/roster_exports.h"
#include "text/dates.h"

namespace homeward {
namespace {

using namespace roster;

QJsonObject timesJson(const RosterReport& report, const DatedLeg& leg) {
    const auto stamp = [](const QDateTime& time) {
        return time.toString(Qt::ISODate).replace('Z', "+00:00");
    };
    return {{"trip", QString::fromStdString(leg.name)},
            {"departs", stamp(report.departure(leg))},
            {"arrives", stamp(report.arrival(leg))}};
}

QJsonArray legsJson(const RosterReport& report, const std::vector<DatedLeg>& legs) {
    constexpr std::array kinds{"drive", "ride", "transfer"};
    return jsonList(legs, [&](const DatedLeg& leg) {
        QJsonObject json = timesJson(report, leg);
        json["kind"] = kinds.at(static_cast<std::size_t>(leg.kind));
        json["from"] = report.placeName(leg.from);
        json["to"] = report.placeName(leg.to);
        if (!leg.feedId.empty()) {
            json["trip_id"] = QString::fromStdString(leg.feedId);
        }
        json["breaks"] = static_cast<int>(leg.breaks.count());
        return json;
    });
}

QJsonObject roundTripJson(const RosterReport& report, const DatedRoundTrip& roundTrip) {
    const auto way = [&](const DatedLeg& leg) {
        QJsonObject json = timesJson(report, leg);
        json["passenger"] = leg.kind == DatedLeg::Kind::Ride;
        return json;
    };
    return {{"depot", depotIdKey(roundTrip.depot)},
            {"legs", legsJson(report, roundTrip.legs)},
            {"out", way(roundTrip.legs.front())},
            {"back", roundTrip.isStranded ? QJsonValue() : way(roundTrip.legs.back())}};
}

} // namespace

QJsonObject rosterJson(const RosterReport& report, const std::vector<DatedLeg>& carriedIn) {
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
            crews << QJsonObject{{"name", report.crewName(crew)},
                                 {"depot", depotIdKey(roster.crews[crew].depot)},
                                 {"round_trips", roundTrips}};
        }
    }
    const QJsonArray breaches = jsonList(report.breaches(), [&](const Breach& breach) {
        return QJsonObject{{"crew", report.crewName(breach.crew)},
                           {"date", toQDate(breach.date).toString(Qt::ISODate)},
                           {"rule", breach.rule->key},
                           {"shortfall", breach.shortfall.count()},
                           {"within_round_trip", breach.isInOneRoundTrip}};
    });
    return {{"start", report.date(0).toString(Qt::ISODate)},
            {"days", roster.days},
            {"rules", rulesJson(roster.rules)},
            {"crews", crews},
            {"carried_in", legsJson(report, carriedIn)},
            {"crews_lower_bound", roster.need().lowerBound},
            {"more_crews_needed", uncovered.isEmpty() ? 0 : roster.need().more},
            {"uncovered", uncovered},
            {"unusual_dates", unusualDatesJson(roster.unusual)},
            {"breaches", breaches}};
}

} // namespace homeward
