#include "project/file/record_json.h"

#include "project/file/crew_json.h"
#include "project/file/roster_json.h"
#include "project/file/round_trip_json.h"
#include "roster/seams.h"
#include "text/dates.h"
#include "text/written_dates.h"

namespace homeward {
namespace {

using namespace roster;

constexpr std::array premiums{
    std::pair("overtime_percent", &Pay::overtimePercent), std::pair("night_percent", &Pay::nightPercent),
    std::pair("weekend_percent", &Pay::weekendPercent), std::pair("holiday_percent", &Pay::holidayPercent)};

constexpr std::array textsOfExtra{std::pair("title", &Extra::title), std::pair("note", &Extra::note),
                                  std::pair("from", &Extra::from), std::pair("to", &Extra::to)};

QJsonObject spanJson(Interval time) {
    return {{"begins", momentText(time.begins)}, {"ends", momentText(time.ends)}};
}

Interval readSpan(const JsonNode& node) {
    const Interval time{readMoment(node["begins"]), readMoment(node["ends"])};
    if (time.length() <= Minutes(0) || time.length() > longestRoundTrip) {
        node["ends"].refuse();
    }
    return time;
}

QJsonObject extraJson(const Extra& extra, const FileShape& shape) {
    QJsonObject json{{"id", extra.id},
                     {"hire", extra.isHire},
                     {"depot", depotJson(extra.depot, shape)},
                     {"time", spanJson(extra.time)},
                     {"back", extra.back ? spanJson(*extra.back) : QJsonValue()},
                     {"crew", QString::fromStdString(extra.crew.name)},
                     {"number", QString::fromStdString(extra.crew.number)},
                     {"waits", extra.waits},
                     {"approach", static_cast<int>(extra.approach.count())},
                     {"breaks", static_cast<int>(extra.breaks.count())}};
    for (const auto& [key, text] : textsOfExtra) {
        json[key] = QString::fromStdString(extra.*text);
    }
    return json;
}

Extra readExtra(const JsonNode& node, const FileShape& shape) {
    Extra extra{node["id"].integer(1, JsonNode::largest),
                node["hire"].flag(),
                {},
                readDepot(node["depot"], shape),
                readSpan(node["time"]),
                {node["crew"].textOrEmpty().toStdString(), node["number"].textOrEmpty().toStdString()}};
    for (const auto& [key, text] : textsOfExtra) {
        extra.*text = node[key].textOrEmpty().toStdString();
    }
    if (!node["back"].isMissing()) {
        extra.back = readSpan(node["back"]);
        if (extra.back->begins < extra.time.ends || extra.back->ends - extra.time.begins > longestRoundTrip) {
            node["back"].refuse();
        }
    }
    extra.waits = node["waits"].flag();
    extra.approach = Minutes(node["approach"].integer(0, static_cast<int>(Minutes(oneDay).count())));
    extra.breaks = Minutes(node["breaks"].integer(
        0,
        static_cast<int>(std::min(extra.time.length(), extra.back.value_or(extra.time).length()).count())));
    return extra;
}

QJsonObject payJson(const Pay& pay) {
    QJsonObject json{{"wage_hundredths", pay.wage},
                     {"currency", QString::fromStdString(pay.currency)},
                     {"credits_holidays", pay.creditsHolidays}};
    for (const auto& [key, percent] : premiums) {
        json[key] = pay.*percent;
    }
    return json;
}

Pay readPay(const JsonNode& node) {
    Pay pay{node["wage_hundredths"].integer(0, JsonNode::largest / 10),
            node["currency"].textOrEmpty().toStdString()};
    for (const auto& [key, percent] : premiums) {
        pay.*percent = node[key].integer(0, 1000);
    }
    pay.creditsHolidays = node["credits_holidays"].flag();
    return pay;
}

} // namespace

void putRecord(QJsonObject& root, const Project& project, const FileShape& shape) {
    if (!project.namedDates.isEmpty()) {
        root["named_dates"] = jsonList(project.namedDates, [](const NamedDates& each) {
            return QJsonObject{
                {"name", each.name},
                {"dates", dateSetKey(each.dates)},
                {"trips", jsonList(each.trips, [](TripId id) { return static_cast<int>(id); })}};
        });
    }
    const Record& record = project.record;
    if (record == Record()) {
        return;
    }
    const auto busJson = [&](const Bus& bus) {
        return QJsonObject{{"name", QString::fromStdString(bus.name)},
                           {"depot", depotJson(bus.depot, shape)},
                           {"off_road", dateSetKey(bus.offRoad)},
                           {"note", QString::fromStdString(bus.note)}};
    };
    const auto entryJson = [](const LogEntry& entry) {
        return QJsonObject{
            {"at", momentText(entry.at)}, {"roster", isoText(entry.roster)}, {"text", entry.text}};
    };
    root["record"] = QJsonObject{
        {"extras", jsonList(record.extras, [&](const Extra& each) { return extraJson(each, shape); })},
        {"buses", jsonList(record.buses, busJson)},
        {"pay", payJson(record.pay)},
        {"carrier", record.carrier},
        {"published",
         jsonList(record.published, [&](const Roster& each) { return storedRosterJson(each, shape); })},
        {"log", jsonList(record.log, entryJson)}};
}

void readRecord(const JsonNode& root, const FileShape& shape, Project& project) {
    for (const JsonNode& each : root["named_dates"].items()) {
        NamedDates named{each["name"].text(), readDateSet(each["dates"])};
        for (const JsonNode& id : each["trips"].items()) {
            named.trips.insert(static_cast<TripId>(id.integer(0, JsonNode::largest)));
        }
        project.namedDates << named;
    }
    const JsonNode node = root["record"];
    if (node.isMissing()) {
        return;
    }
    Record& record = project.record;
    for (const JsonNode& each : node["extras"].items()) {
        record.extras << readExtra(each, shape);
    }
    for (const JsonNode& each : node["buses"].items()) {
        record.buses << Bus{each["name"].text().toStdString(), readDepot(each["depot"], shape),
                            readDateSet(each["off_road"]), each["note"].textOrEmpty().toStdString()};
    }
    for (const JsonNode& each : node["log"].items()) {
        record.log << LogEntry{readMoment(each["at"]), fromQDate(each["roster"].date()), each["text"].text()};
    }
    record.pay = readPay(node["pay"]);
    record.carrier = node["carrier"].textOrEmpty();
    record.published = readTimeline(node["published"], shape, project.rules);
}

} // namespace homeward
