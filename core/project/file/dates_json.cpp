#include "project/file/dates_json.h"

#include "project/trip_row.h"
#include "text/dates.h"
#include "text/time_words.h"

namespace homeward {
namespace {

constexpr std::array<std::optional<int>, daysInWeek + 1> services{0, 1, 2, 3, 4, 5, 6, std::nullopt};

constexpr std::array listsOfTrips{
    std::pair("cancelled", &UnusualDate::cancelled), std::pair("added", &UnusualDate::added),
    std::pair("beginning", &UnusualDate::beginning), std::pair("ended", &UnusualDate::ended)};

constexpr std::array calendarFields{TripField::Days, TripField::FirstDate, TripField::LastDate,
                                    TripField::ExceptDates, TripField::ExtraDates};

QString serviceKey(std::optional<int> runsAs) {
    return daysKey(runsAs ? Weekdays{*runsAs} : Weekdays());
}

QJsonObject holidayJson(const Holiday& holiday) {
    return {{"name", QString::fromStdString(holiday.name)}, {"runs_as", serviceKey(holiday.runsAs)}};
}

Holiday readHoliday(const JsonNode& node) {
    return {node["name"].textOrEmpty().toStdString(), node["runs_as"].oneOf(services, serviceKey)};
}

} // namespace

QJsonArray holidaysJson(const Holidays& holidays) {
    return jsonList(holidays, [](const auto& entry) {
        QJsonObject json = holidayJson(entry.second);
        json["date"] = isoText(entry.first);
        return json;
    });
}

Holidays readHolidaysJson(const JsonNode& list) {
    Holidays holidays;
    for (const JsonNode& node : list.items()) {
        if (!holidays.emplace(fromQDate(node["date"].date()), readHoliday(node)).second) {
            node["date"].refuse();
        }
    }
    return holidays;
}

QJsonArray feedIdsJson(const std::vector<FeedId>& ids) {
    return jsonList(ids, [](const FeedId& each) {
        TripRow row;
        row.setCalendar(each.calendar);
        QJsonObject json{{"id", QString::fromStdString(each.id)}};
        for (const TripField field : calendarFields) {
            if (const QString text = fieldKey(row, field); text != fieldKey({}, field)) {
                json[fieldName(field)] = text;
            }
        }
        return json;
    });
}

std::vector<FeedId> readFeedIds(const JsonNode& list) {
    std::vector<FeedId> ids;
    for (const JsonNode& node : list.items()) {
        TripRow row;
        for (const TripField field : calendarFields) {
            setField(row, field, node[fieldName(field)].textOrEmpty());
            if (!fieldError(row, field).isEmpty()) {
                node[fieldName(field)].refuse();
            }
        }
        ids.push_back({node["id"].text().toStdString(), row.calendar()});
    }
    return ids;
}

QJsonArray unusualDatesJson(const UnusualDates& dates) {
    return jsonList(dates, [](const auto& entry) {
        const UnusualDate& unusual = entry.second;
        QJsonObject json{
            {"date", isoText(entry.first)},
            {"holiday", unusual.holiday ? QJsonValue(holidayJson(*unusual.holiday)) : QJsonValue()},
            {"clocks_change", unusual.clocksChange},
            {"other_round_trips", unusual.otherRoundTrips}};
        for (const auto& [key, trips] : listsOfTrips) {
            json[key] = jsonList(unusual.*trips, QString::fromStdString);
        }
        json["departures"] = jsonList(unusual.departures, [](const auto& trip) {
            return QJsonObject{{"trip", QString::fromStdString(trip.first)},
                               {"departs", static_cast<int>(trip.second.count())}};
        });
        return json;
    });
}

UnusualDates readUnusualDates(const JsonNode& list) {
    UnusualDates dates;
    for (const JsonNode& node : list.items()) {
        UnusualDate& unusual = dates[fromQDate(node["date"].date())];
        if (!node["holiday"].isMissing()) {
            unusual.holiday = readHoliday(node["holiday"]);
        }
        for (const JsonNode& trip : node["departures"].items()) {
            unusual.departures[trip["trip"].text().toStdString()] =
                Minutes(trip["departs"].integer(0, JsonNode::largest));
        }
        unusual.clocksChange = node["clocks_change"].flag();
        unusual.otherRoundTrips = node["other_round_trips"].integer(0, std::numeric_limits<int>::max());
        for (const auto& [key, trips] : listsOfTrips) {
            for (const JsonNode& name : node[key].items()) {
                (unusual.*trips).push_back(name.text().toStdString());
            }
        }
    }
    return dates;
}

} // namespace homeward
