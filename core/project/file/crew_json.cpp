#include "project/file/crew_json.h"

#include "project/file/company_json.h"
#include "project/file/round_trip_json.h"
#include "text/dates.h"
#include "text/days.h"
#include "text/time_words.h"
#include "text/written_dates.h"

namespace homeward {
namespace {

using namespace roster;

void putTerms(QJsonObject& json, const labour::Terms& terms) {
    for (const auto& [key, length] :
         {std::pair("max_minutes", terms.maxHours), std::pair("earliest", terms.earliest),
          std::pair("latest", terms.latest)}) {
        if (length) {
            json[key] = static_cast<int>(length->count());
        }
    }
    if (!terms.worksOn.isDaily()) {
        json["works_on"] = daysKey(terms.worksOn);
    }
    if (!terms.worksNights) {
        json["no_nights"] = true;
    }
    if (!terms.lines.empty()) {
        json["lines"] = jsonList(terms.lines, endsJson);
    }
    if (!terms.routes.empty()) {
        json["routes"] = jsonList(terms.routes, QString::fromStdString);
    }
}

labour::Terms readTerms(const JsonNode& node, const FileShape& shape) {
    const auto length = [&](const char* key, Minutes most) {
        return node[key].isMissing() ? std::nullopt
                                     : Limit(node[key].integer(0, static_cast<int>(most.count())));
    };
    labour::Terms terms{length("max_minutes", oneWeek), Weekdays::daily(), length("earliest", oneDay),
                        length("latest", 2 * oneDay), !node["no_nights"].flag()};
    if (!node["works_on"].isMissing()) {
        const std::optional<Weekdays> days = parseDays(node["works_on"].text());
        if (!days) {
            node["works_on"].refuse();
        }
        terms.worksOn = *days;
    }
    for (const JsonNode& line : node["lines"].items()) {
        terms.lines.insert(readEnds(line, shape.places));
    }
    for (const JsonNode& route : node["routes"].items()) {
        terms.routes.insert(route.text().toStdString());
    }
    return terms;
}

} // namespace

QJsonObject crewJson(const Crew& crew, const FileShape& shape) {
    QJsonObject json{{"name", QString::fromStdString(crew.name)},
                     {"depot", depotJson(crew.depot, shape)},
                     {"numbered", !crew.isListed},
                     {"absences", jsonList(crew.absences, [](const Absence& absence) {
                          QJsonObject stored{{"first", isoText(absence.first)},
                                             {"last", isoText(absence.last)},
                                             {"sick", absence.isSick}};
                          if (absence.since > Minutes(0)) {
                              stored["since"] = static_cast<int>(absence.since.count());
                          }
                          if (absence.until < oneDay) {
                              stored["until"] = static_cast<int>(absence.until.count());
                          }
                          return stored;
                      })}};
    if (crew.isOutside) {
        json["outside"] = true;
    }
    for (const auto& [key, day] :
         {std::pair("first_day", crew.firstDay), std::pair("last_day", crew.lastDay)}) {
        if (day) {
            json[key] = toQDate(*day).toString(Qt::ISODate);
        }
    }
    for (const auto& [key, text] : {std::pair("number", &crew.number), std::pair("phone", &crew.phone),
                                    std::pair("notes", &crew.notes)}) {
        if (!text->empty()) {
            json[key] = QString::fromStdString(*text);
        }
    }
    if (crew.weeklyHours) {
        json["weekly_minutes"] = static_cast<int>(crew.weeklyHours->count());
    }
    if (!crew.wishes.empty()) {
        json["wishes"] = dateSetKey(crew.wishes);
    }
    putTerms(json, crew.terms);
    return json;
}

Crew readCrew(const JsonNode& node, const FileShape& shape) {
    Crew crew{
        node["name"].text().toStdString(), readDepot(node["depot"], shape), {}, !node["numbered"].flag()};
    for (const JsonNode& absence : node["absences"].items()) {
        crew.absences.push_back(
            {fromQDate(absence["first"].date()), fromQDate(absence["last"].date()), absence["sick"].flag(),
             Minutes(absence["since"].isMissing() ? 0 : absence["since"].integer(0, JsonNode::largest)),
             absence["until"].isMissing()
                 ? oneDay
                 : Minutes(absence["until"].integer(1, static_cast<int>(Minutes(oneDay).count())))});
    }
    const auto dayAt = [&](const char* key) {
        return node[key].isMissing() ? std::nullopt : std::optional(fromQDate(node[key].date()));
    };
    crew.firstDay = dayAt("first_day");
    crew.lastDay = dayAt("last_day");
    crew.number = node["number"].textOrEmpty().toStdString();
    if (!node["weekly_minutes"].isMissing()) {
        crew.weeklyHours = Minutes(node["weekly_minutes"].integer(1, static_cast<int>(oneWeek.count())));
    }
    crew.wishes = readDateSet(node["wishes"]);
    crew.terms = readTerms(node, shape);
    crew.phone = node["phone"].textOrEmpty().toStdString();
    crew.notes = node["notes"].textOrEmpty().toStdString();
    crew.isOutside = node["outside"].flag();
    return crew;
}

/// Earlier releases took any year, so this does too.
DateSet readDateSet(const JsonNode& node) {
    DateSet dates;
    for (const QString& range : node.textOrEmpty().split(',', Qt::SkipEmptyParts)) {
        const QDate first = QDate::fromString(range.trimmed().section("..", 0, 0), Qt::ISODate);
        const QDate last = QDate::fromString(range.trimmed().section("..", -1), Qt::ISODate);
        if (!first.isValid() || last < first) {
            node.refuse();
        }
        dates.add({fromQDate(first), fromQDate(last) + Days(1)});
    }
    return dates;
}

} // namespace homeward
