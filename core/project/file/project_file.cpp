#include "project/file/project_file.h"

#include "formats/json_node.h"
#include "formats/text_file.h"
#include "labour/rule_choices.h"
#include "project/company.h"
#include "project/events.h"
#include "project/file/company_json.h"
#include "project/file/dates_json.h"
#include "project/file/roster_json.h"
#include "project/file/rules_json.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/zones.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSet>
#include <QStringConverter>

namespace homeward {
namespace {

constexpr int largestId = 1'000'000'000;
constexpr std::array weekdays{0, 1, 2, 3, 4, 5, 6};

QString weekdayKey(int day) {
    return daysKey({day});
}

void putTripDay(QJsonObject& json, Terminal from, TripDay trip) {
    json[directionKey(from)] = static_cast<int>(trip.trip);
    if (trip.day) {
        json[directionKey(from) + "_day"] = weekdayKey(*trip.day);
    }
}

QJsonObject pairJson(const ByTerminal<TripDay>& trips) {
    QJsonObject json;
    for (const Terminal from : terminals) {
        putTripDay(json, from, trips[from]);
    }
    return json;
}

QJsonObject namedRoundTripJson(const NamedRoundTrip& named) {
    QJsonObject json = pairJson(named.trips);
    json["depot"] = depotKey(named.depot);
    if (named.passenger) {
        json["passenger"] = directionKey(*named.passenger);
    }
    return json;
}

QJsonObject depotPinJson(const DepotPin& pin) {
    QJsonObject json{{"depot", depotKey(pin.depot)}};
    putTripDay(json, pin.from, pin.trip);
    return json;
}

QJsonObject tripJson(const TripRow& row) {
    QJsonObject trip{{"id", static_cast<int>(row.id)}};
    for (const TripField field : tripFields) {
        if (uses(row, field)) {
            trip[fieldName(field)] = fieldKey(row, field);
        }
    }
    if (row.repeated == Repeated::Second) {
        trip["after_clocks_go_back"] = true;
    }
    if (!row.feedIds.empty()) {
        trip["feed_ids"] = feedIdsJson(row.feedIds);
    }
    return trip;
}

QJsonObject feedJson(const FeedSource& feed) {
    QJsonObject json{{"path", feed.path},
                     {"A", QJsonArray::fromStringList(feed.stops.a)},
                     {"B", QJsonArray::fromStringList(feed.stops.b)},
                     {"routes", QJsonArray::fromStringList(feed.routes)}};
    if (feed.dates) {
        json["first_date"] = isoText(feed.dates->first);
        json["last_date"] = isoText(feed.dates->last());
    }
    return json;
}

QJsonObject lineJson(const ProjectLine& line) {
    QJsonObject json;
    for (const Terminal terminal : terminals) {
        json[depotKey(terminal)] = QJsonObject{{"name", line.names[terminal]}};
        json[directionKey(terminal)] = jsonList(line.trips[terminal], tripJson);
    }
    return json;
}

void putOverrules(QJsonObject& json, const ProjectLine& line) {
    json["pins"] = jsonList(line.overrules.pins, namedRoundTripJson);
    json["depot_pins"] = jsonList(line.overrules.depotPins, depotPinJson);
    json["bans"] = jsonList(line.overrules.bans, [](const Ban& ban) { return pairJson(ban.trips); });
    json["pairs"] = jsonList(line.pairs, namedRoundTripJson);
}

/// The key `line` of a single line, or `company`.
void putLines(QJsonObject& root, const Project& project) {
    QJsonObject json = project.company ? companyJson(*project.company) : lineJson(project.line());
    if (project.company) {
        json["lines"] = jsonList(project.lines, [](const ProjectLine& line) {
            QJsonObject each = lineJson(line);
            putOverrules(each, line);
            return each;
        });
        json["shown"] = project.shown;
        json["zone"] = project.zones.a.isEmpty() ? QJsonValue() : project.zones.a;
    } else {
        putOverrules(root, project.line());
        for (const Terminal terminal : terminals) {
            if (!project.zones[terminal].isEmpty()) {
                json[depotKey(terminal)] =
                    QJsonObject{{"name", project.line().names[terminal]}, {"zone", project.zones[terminal]}};
            }
        }
    }
    if (project.feed) {
        json["feed"] = feedJson(*project.feed);
    }
    if (project.week.isValid()) {
        json["week"] = project.week.toString(Qt::ISODate);
    }
    if (project.date.isValid()) {
        json["date"] = project.date.toString(Qt::ISODate);
    }
    root[project.company ? "company" : "line"] = json;
}

class ProjectReader {
public:
    Project read(const JsonNode& root, int format) {
        const JsonNode lines = root[root["company"].isMissing() ? "line" : "company"];
        if (root["company"].isMissing()) {
            readLine(lines, root);
            project_.zones = {zoneIn(lines["A"]), zoneIn(lines["B"])};
        } else {
            readCompanyAndLines(lines);
        }
        readFeedAndDates(lines);
        project_.holidays = readHolidaysJson(root["holidays"]);
        readPresetAndRules(root["rules"], format);
        for (const JsonNode& crew : root["crews"].items()) {
            project_.crews.push_back(readCrew(crew, project_.company));
        }
        for (const JsonNode& stored : root["rosters"].items()) {
            project_.rosters << readRoster(stored, format, project_.company);
            if (format == 1) {
                nameEventsAsInFormat1(project_.rosters.back(), project_);
            }
        }
        project_.companyName = root["company_name"].textOrEmpty();
        if (const JsonNode calendars = root["calendars"]; !calendars.isMissing()) {
            project_.id = QUuid(eventText(readEvent(calendars["id"])));
            project_.revision = calendars["revision"].integer(0, largestId);
            project_.withdrawn = readWithdrawn(calendars["withdrawn"], project_);
        }
        project_.objective = root["objective"].oneOf(objectives, objectiveKey);
        return std::move(project_);
    }

private:
    void readPresetAndRules(const JsonNode& rules, int format) {
        project_.preset = rules["preset"].oneOf(presets, rulesKey);
        project_.rules = readRules(rules, project_.preset, format);
        const int taken =
            rules["preset_format"].isMissing() ? format : rules["preset_format"].integer(1, format);
        if (labour::withNewerRules(project_.rules, project_.preset, taken) != project_.rules) {
            project_.olderPreset = taken;
        }
    }

    static QString zoneIn(const JsonNode& node) {
        if (!node["zone"].isMissing() && !isKnownZone(node["zone"].text())) {
            node["zone"].refuse();
        }
        return node["zone"].textOrEmpty();
    }

    void readCompanyAndLines(const JsonNode& node) {
        const Company& company = project_.company.emplace(readCompany(node));
        const std::vector<JsonNode> lines = node["lines"].items();
        if (lines.empty() || std::ssize(lines) > limits::lines) {
            node["lines"].refuse();
        }
        project_.lines.resize(std::ssize(lines));
        for (const JsonNode& line : lines) {
            readLine(line, line);
            for (const Terminal end : terminals) {
                if (!placeCalled(company, project_.line().names[end])) {
                    line[depotKey(end)]["name"].refuse();
                }
            }
            ++project_.shown;
        }
        project_.shown = node["shown"].integer(0, static_cast<int>(lines.size()) - 1);
        project_.zones = {zoneIn(node), zoneIn(node)};
    }

    /// Into the line in view.
    void readLine(const JsonNode& node, const JsonNode& overrules) {
        ProjectLine& line = project_.line();
        ids_ = {};
        for (const Terminal terminal : terminals) {
            line.names[terminal] = node[depotKey(terminal)]["name"].text();
            const JsonNode trips = node[directionKey(terminal)];
            if (trips.isMissing()) {
                trips.refuse();
            }
            for (const JsonNode& trip : trips.items()) {
                readTrip(trip, terminal);
            }
        }
        for (const JsonNode& pin : overrules["pins"].items()) {
            line.overrules.pins.push_back(namedRoundTrip(pin));
        }
        for (const JsonNode& pin : overrules["depot_pins"].items()) {
            const Terminal from = pin[directionKey(Terminal::A)].isMissing() ? Terminal::B : Terminal::A;
            line.overrules.depotPins.push_back(
                {from, tripDay(pin, from), pin["depot"].oneOf(terminals, depotKey)});
        }
        for (const JsonNode& ban : overrules["bans"].items()) {
            line.overrules.bans.push_back({{tripDay(ban, Terminal::A), tripDay(ban, Terminal::B)}});
        }
        for (const JsonNode& pair : overrules["pairs"].items()) {
            line.pairs.push_back(namedRoundTrip(pair));
        }
    }

    void readFeedAndDates(const JsonNode& line) {
        if (!line["feed"].isMissing()) {
            readFeed(line["feed"]);
        }
        if (!line["week"].isMissing()) {
            project_.week = line["week"].date();
        }
        if (!line["date"].isMissing() ||
            (!project_.company && !project_.zones.a.isEmpty() && !project_.zones.b.isEmpty())) {
            project_.date = line["date"].date();
        }
    }

    void readTrip(const JsonNode& trip, Terminal from) {
        TripRow row{static_cast<TripId>(trip["id"].integer(0, largestId))};
        if (allIds_.contains(row.id)) {
            trip["id"].refuse();
        }
        allIds_ << row.id;
        ids_[from] << row.id;
        for (const TripField field : tripFields) {
            const JsonNode cell = trip[fieldName(field)];
            setField(row, field, isOptional(field) ? cell.textOrEmpty() : cell.text());
        }
        row.repeated = trip["after_clocks_go_back"].flag() ? Repeated::Second : Repeated::First;
        row.feedIds = readFeedIds(trip["feed_ids"]);
        project_.line().trips[from] << row;
    }

    void readFeed(const JsonNode& feed) {
        project_.feed = {feed["path"].text(), {}};
        if (!feed["first_date"].isMissing()) {
            project_.feed->dates = {fromQDate(feed["first_date"].date()),
                                    fromQDate(feed["last_date"].date()) + Days(1)};
        }
        std::ranges::transform(feed["routes"].items(), std::back_inserter(project_.feed->routes),
                               &JsonNode::text);
        for (const Terminal terminal : terminals) {
            const JsonNode stops = feed[depotKey(terminal)];
            std::ranges::transform(stops.items(), std::back_inserter(project_.feed->stops[terminal]),
                                   &JsonNode::text);
            if (stops.items().empty() && !project_.company) {
                stops.refuse();
            }
        }
    }

    TripDay tripDay(const JsonNode& node, Terminal from) const {
        const JsonNode id = node[directionKey(from)];
        const JsonNode day = node[directionKey(from) + "_day"];
        const auto trip = static_cast<TripId>(id.integer(0, largestId));
        if (!ids_[from].contains(trip)) {
            id.refuse();
        }
        return {trip, day.isMissing() ? std::nullopt : std::optional(day.oneOf(weekdays, weekdayKey))};
    }

    NamedRoundTrip namedRoundTrip(const JsonNode& node) const {
        const JsonNode passenger = node["passenger"];
        return {{tripDay(node, Terminal::A), tripDay(node, Terminal::B)},
                node["depot"].oneOf(terminals, depotKey),
                passenger.isMissing() ? std::nullopt
                                      : std::optional(passenger.oneOf(terminals, directionKey))};
    }

    Project project_;
    QSet<TripId> allIds_;
    ByTerminal<QSet<TripId>> ids_; ///< Of the line that is being read.
};

} // namespace

QByteArray serializeProject(const Project& project) {
    QJsonObject rules = rulesJson(project.rules);
    rules["preset"] = rulesKey(project.preset);
    if (project.olderPreset) {
        rules["preset_format"] = *project.olderPreset;
    }
    QJsonObject root{
        {"format", "homeward"},
        {"format_version", projectFormatVersion},
        {"holidays", holidaysJson(project.holidays)},
        {"rules", rules},
        {"crews",
         jsonList(project.crews, [&](const roster::Crew& crew) { return crewJson(crew, project.company); })},
        {"rosters",
         jsonList(project.rosters,
                  [&](const roster::Roster& each) { return storedRosterJson(each, project.company); })},
        {"objective", objectiveKey(project.objective)},
    };
    putLines(root, project);
    if (!project.companyName.isEmpty()) {
        root["company_name"] = project.companyName;
    }
    if (!project.id.isNull()) {
        root["calendars"] = QJsonObject{{"id", project.id.toString(QUuid::WithoutBraces)},
                                        {"revision", project.revision},
                                        {"withdrawn", withdrawnJson(project)}};
    }
    // What is saved must open again.
    for (const auto format : {QJsonDocument::Indented, QJsonDocument::Compact}) {
        if (QByteArray bytes = QJsonDocument(root).toJson(format); bytes.size() <= limits::fileBytes) {
            return bytes;
        }
    }
    throw Refusal({},
                  Text::tr("The project is over the limit of %1 MB. Delete a roster that you no longer need.")
                      .arg(limits::fileBytes / limits::megabyte));
}

Project parseProject(const QByteArray& saved, const QString& file) {
    // A text editor may have saved it again as UTF-16.
    const QByteArray bytes =
        QStringConverter::encodingForData(saved) ? decodeText(saved, file).text.toUtf8() : saved;
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (error.error == QJsonParseError::DeepNesting) {
        constexpr int qtNestingLimit = 1024;
        throw Refusal({file},
                      Text::tr("The file is nested deeper than the limit of %1 levels.").arg(qtNestingLimit));
    }
    if (error.error != QJsonParseError::NoError) {
        throw Refusal({file, {}, static_cast<int>(bytes.left(error.offset).count('\n')) + 1},
                      Text::tr("The project is damaged or cut short: %1.").arg(error.errorString()));
    }
    if (document["format"] != "homeward") {
        throw Refusal({file}, Text::tr("This is not a Homeward project."));
    }
    const JsonNode root(document.object(), file);
    const int version = root["format_version"].integer(1, largestId);
    if (version > projectFormatVersion) {
        throw Refusal({file}, Text::tr("The project is in format %1, from a newer Homeward. This one reads "
                                       "up to format %2. Update Homeward to open it.")
                                  .arg(version)
                                  .arg(projectFormatVersion));
    }
    return ProjectReader().read(root, version);
}

bool isProjectFile(const QString& path) {
    QFile file(path);
    return path.endsWith(".homeward", Qt::CaseInsensitive) ||
           (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(2) == "{\n");
}

} // namespace homeward
