#include "project/file/facts_json.h"

#include "network/limits.h"
#include "project/events.h"
#include "project/file/round_trip_json.h"
#include "text/dates.h"
#include "text/limits.h"

namespace homeward {
namespace {

using namespace roster;

QJsonValue momentOrNull(std::optional<Moment> moment) {
    return moment ? momentText(*moment) : QJsonValue();
}

QJsonObject runFactJson(const std::pair<const RunId, RunFact>& each) {
    const auto& [run, fact] = each;
    return {{"departs", momentText(run.departs)},
            {"from", static_cast<int>(run.from)},
            {"name", QString::fromStdString(run.name)},
            {"left_late", static_cast<int>(fact.leftLate.count())},
            {"arrived_late", static_cast<int>(fact.arrivedLate.count())},
            {"note", QString::fromStdString(fact.note)}};
}

QJsonObject shiftFactJson(const std::pair<const LegId, ShiftFact>& each) {
    const auto& [leg, fact] = each;
    return {{"uid", eventText(leg.event)},
            {"leg", leg.leg},
            {"sign_on", momentOrNull(fact.signOn)},
            {"sign_off", momentOrNull(fact.signOff)},
            {"ticked", fact.isTicked},
            {"note", QString::fromStdString(fact.note)}};
}

} // namespace

void putFacts(QJsonObject& json, const Roster& roster) {
    if (const Facts& facts = roster.facts; facts != Facts()) {
        const auto reasonJson = [](const auto& each) {
            return QJsonObject{{"uid", eventText(each.first.first)},
                               {"rule", QString::fromStdString(each.first.second)},
                               {"text", QString::fromStdString(each.second)}};
        };
        const auto busJson = [](const auto& each) {
            return QJsonObject{{"date", isoText(each.first.first)},
                               {"block", QString::fromStdString(each.first.second)},
                               {"bus", QString::fromStdString(each.second)}};
        };
        json["facts"] = QJsonObject{{"runs", jsonList(facts.runs, runFactJson)},
                                    {"shifts", jsonList(facts.shifts, shiftFactJson)},
                                    {"reasons", jsonList(facts.reasons, reasonJson)},
                                    {"buses", jsonList(facts.buses, busJson)}};
    }
    if (roster.isClosed) {
        json["closed_for_changes"] = true;
    }
    if (roster.publishedAt) {
        json["published_at"] = momentText(*roster.publishedAt);
    }
}

void readFacts(const JsonNode& node, Roster& roster) {
    roster.isClosed = node["closed_for_changes"].flag();
    if (!node["published_at"].isMissing()) {
        roster.publishedAt = readMoment(node["published_at"]);
    }
    const JsonNode facts = node["facts"];
    if (facts.isMissing()) {
        return;
    }
    const auto text = [](const JsonNode& each) { return each.textOrEmpty().toStdString(); };
    const auto delay = [](const JsonNode& each) {
        constexpr auto most = static_cast<int>(Minutes(oneDay).count());
        return Minutes(each.integer(-most, most));
    };
    const auto nearby = [&](const JsonNode& each) -> std::optional<Moment> {
        if (!each.isMissing() && !roster.dates()
                                      .widenedBy(Days(3 * limits::rosterDays))
                                      .contains(Zone().dateAt(readMoment(each)))) {
            each.refuse();
        }
        return each.isMissing() ? std::nullopt : std::optional(readMoment(each));
    };
    for (const JsonNode& each : facts["runs"].items()) {
        const RunId run{readMoment(each["departs"]),
                        static_cast<PlaceId>(each["from"].integer(0, roster.network.zones.size() - 1)),
                        text(each["name"])};
        roster.facts.runs[run] = {delay(each["left_late"]), delay(each["arrived_late"]), text(each["note"])};
    }
    for (const JsonNode& each : facts["shifts"].items()) {
        const LegId leg{readEvent(each["uid"]), each["leg"].integer(0, JsonNode::largest)};
        roster.facts.shifts[leg] = {nearby(each["sign_on"]), nearby(each["sign_off"]), each["ticked"].flag(),
                                    text(each["note"])};
    }
    for (const JsonNode& each : facts["reasons"].items()) {
        roster.facts.reasons[{readEvent(each["uid"]), text(each["rule"])}] = text(each["text"]);
    }
    for (const JsonNode& each : facts["buses"].items()) {
        roster.facts.buses[{fromQDate(each["date"].date()), text(each["block"])}] = text(each["bus"]);
    }
}

} // namespace homeward
