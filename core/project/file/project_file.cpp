#include "project/file/project_file.h"

#include "formats/json_node.h"
#include "formats/text_file.h"
#include "labour/rule_choices.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/events.h"
#include "project/file/answers_json.h"
#include "project/file/company_json.h"
#include "project/file/dates_json.h"
#include "project/file/duties_json.h"
#include "project/file/feed_json.h"
#include "project/file/line_json.h"
#include "project/file/migrations.h"
#include "project/file/packing.h"
#include "project/file/record_json.h"
#include "project/file/roster_json.h"
#include "project/file/rotas_json.h"
#include "project/file/rules_json.h"
#include "roster/seams.h"
#include "roster/spans.h"
#include "roster/storing.h"
#include "text/limits.h"
#include "text/translate.h"
#include "text/zones.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSet>
#include <QStringConverter>

namespace homeward {
namespace {

FileShape shapeOf(const Project& project, int format, bool hasTerminals) {
    return {format, project.places.size(), project.depots, hasTerminals};
}

/// The key `company`, or with terminals `line`.
void putLines(QJsonObject& root, const Project& project, const FileShape& shape) {
    QJsonObject json;
    if (shape.hasTerminals) {
        json = lineJson(project, project.lines.front());
        putOverrules(root, project.lines.front());
    } else {
        json = companyJson(project);
        json["transfers"] = project.hasTransfers;
        json["lines"] = jsonList(project.lines, [&](const ProjectLine& line) {
            QJsonObject each = lineJson(project, line);
            each["id"] = static_cast<int>(line.id);
            putOverrules(each, line);
            return each;
        });
        json["shown"] = static_cast<int>(&project.line(project.shown) - project.lines.constData());
    }
    json["zone"] = project.zone;
    putFeed(json, project);
    if (project.week.isValid()) {
        json["week"] = project.week.toString(Qt::ISODate);
    }
    if (project.date.isValid()) {
        json["date"] = project.date.toString(Qt::ISODate);
    }
    root[shape.hasTerminals ? "line" : "company"] = json;
}

QJsonObject rootOf(const Project& project, const FileShape& shape) {
    QJsonObject rules = rulesJson(project.rules);
    if (project.olderPreset) {
        rules["preset_format"] = *project.olderPreset;
    }
    QJsonObject root{
        {"format", "homeward"},
        {"format_version", projectFormatVersion},
        {"holidays", holidaysJson(project.holidays)},
        {"rules", rules},
        {"crews", jsonList(project.crews, [&](const roster::Crew& crew) { return crewJson(crew, shape); })},
        {"rosters", jsonList(project.rosters,
                             [&](const roster::Roster& each) { return storedRosterJson(each, shape); })},
        {"objective", objectiveKey(project.objective)},
    };
    putLines(root, project, shape);
    putRecord(root, project, shape);
    if (const QJsonObject duties = dutiesJson(project); !duties.isEmpty()) {
        root["duties"] = duties;
    }
    if (const QJsonObject rotas = rotasJson(project); !rotas.isEmpty()) {
        root["working"] = rotas;
    }
    if (!project.answers.isEmpty()) {
        root["import_answers"] = answersJson(project.answers);
    }
    if (!project.companyName.isEmpty()) {
        root["company_name"] = project.companyName;
    }
    if (!project.id.isNull()) {
        root["calendars"] = QJsonObject{{"id", project.id.toString(QUuid::WithoutBraces)},
                                        {"revision", project.revision},
                                        {"withdrawn", withdrawnJson(project.withdrawn, shape)}};
    }
    return root;
}

QByteArray bytesOf(const QJsonObject& root) {
    for (const auto format : {QJsonDocument::Indented, QJsonDocument::Compact}) {
        if (QByteArray bytes = QJsonDocument(root).toJson(format); bytes.size() <= limits::fileBytes) {
            return bytes;
        }
    }
    throw Refusal({},
                  Text::tr("The project is over the limit of %1 MB. Delete a roster that you no longer need.")
                      .arg(limits::fileBytes / limits::megabyte));
}

/// The key `line`, whose pins and bans lie beside it.
void readSingleLine(const JsonNode& root, Project& project) {
    const JsonNode node = root["line"];
    QSet<TripId> ids;
    for (const Terminal end : terminals) {
        project.places[placeAt(end)].name = node[depotKey(end)]["name"].text();
    }
    readTrips(node, project.lines.front(), ids);
    readOverrules(root, project.lines.front());
    project.zone.clear();
    setZonesOfLine(project, readZoneName(node["A"]), readZoneName(node["B"]));
}

void readLines(const JsonNode& node, Project& project) {
    readCompany(node, project);
    project.zone.clear();
    project.hasTransfers = node["transfers"].isMissing() || node["transfers"].flag();
    const std::vector<JsonNode> lines = node["lines"].items();
    if (lines.empty() || std::ssize(lines) > limits::lines) {
        node["lines"].refuse();
    }
    const Project single;
    if (project.isSingleLine() && (lines.size() > 1 || project.places.size() != single.places.size() ||
                                   project.depots != single.depots)) {
        node["transfers"].refuse();
    }
    project.lines.clear();
    QSet<TripId> ids;
    for (const JsonNode& line : lines) {
        const auto endAt = [&](Terminal end) {
            const JsonNode name = line[depotKey(end)]["name"];
            const auto place = project.isSingleLine() ? placeAt(end) : placeCalled(project, name.text());
            if (!place) {
                name.refuse();
            }
            return *place;
        };
        const auto id = static_cast<LineId>(
            line["id"].isMissing() ? project.lines.size() : line["id"].integer(0, JsonNode::largest));
        if (project.has(id)) {
            line["id"].refuse();
        }
        const PlaceId first = endAt(Terminal::A);
        project.lines << ProjectLine::between(id, first, endAt(Terminal::B));
        readTrips(line, project.lines.back(), ids);
        readOverrules(line, project.lines.back());
    }
    project.shown = project.lines.at(node["shown"].integer(0, static_cast<int>(lines.size()) - 1)).id;
}

void readZoneAndDates(const JsonNode& node, Project& project) {
    if (const QString zone = readZoneName(node); !zone.isEmpty()) {
        project.zone = zone;
    }
    if (!node["week"].isMissing()) {
        project.week = node["week"].date();
    }
    const auto differs = [&](const Place& place) {
        return !place.zone.isEmpty() && place.zone != project.zone;
    };
    if (!node["date"].isMissing() || std::ranges::any_of(project.places, differs)) {
        project.date = node["date"].date();
    }
}

void readPresetAndRules(const JsonNode& rules, int format, Project& project) {
    project.rules = readRules(rules, format);
    const int taken = rules["preset_format"].isMissing() ? format : rules["preset_format"].integer(1, format);
    if (labour::withNewerRules(project.rules, taken) != project.rules) {
        project.olderPreset = taken;
    }
}

Project readProject(const JsonNode& root, int format) {
    Project project;
    const bool hasTerminals = root["company"].isMissing();
    const JsonNode lines = root[hasTerminals ? "line" : "company"];
    if (hasTerminals) {
        readSingleLine(root, project);
    } else {
        readLines(lines, project);
    }
    readFeed(lines, project);
    readZoneAndDates(lines, project);
    project.holidays = readHolidaysJson(root["holidays"]);
    readPresetAndRules(root["rules"], format, project);
    FileShape shape = shapeOf(project, format, hasTerminals);
    std::optional<Unpacker> unpacker;
    if (!root["parts"].isMissing()) {
        shape.unpacker = &unpacker.emplace(root["parts"], shape);
    }
    for (const JsonNode& crew : root["crews"].items()) {
        project.crews.push_back(readCrew(crew, shape));
    }
    project.rosters = readTimeline(root["rosters"], shape, project.rules);
    readRecord(root, shape, project);
    roster::trimHistories(project.rosters);
    readDuties(root["duties"], project);
    readRotas(root["working"], project);
    project.answers = readAnswers(root["import_answers"]);
    project.companyName = root["company_name"].textOrEmpty();
    if (const JsonNode calendars = root["calendars"]; !calendars.isMissing()) {
        project.id = QUuid(eventText(readEvent(calendars["id"])));
        project.revision = calendars["revision"].integer(0, JsonNode::largest);
        project.withdrawn = readWithdrawn(calendars["withdrawn"], shape);
    }
    project.objective = root["objective"].oneOf(objectives, objectiveKey);
    migrate(project, format);
    return project;
}

QByteArray checkedBytesOf(const QJsonObject& root) {
    try {
        readProject({root, {}}, projectFormatVersion);
    } catch (const Refusal& refusal) {
        throw Refusal({}, Text::tr("The project was not written, since it would not open again. %1")
                              .arg(refusal.problems().front().message));
    }
    return bytesOf(root);
}

/// Where it lay as seen from the project, then where it lay then, and then beside the project.
void findFeed(FeedSource& feed, const QString& fromHere, const QString& file) {
    const QDir folder = QFileInfo(file).absoluteDir();
    for (const QString& path : {fromHere, feed.path, QFileInfo(feed.path).fileName()}) {
        if (!path.isEmpty() && folder.exists(path)) {
            feed.path = QDir::cleanPath(folder.absoluteFilePath(path));
            return;
        }
    }
}

} // namespace

QByteArray serializeProject(const Project& project, const QString& path) {
    Packer packer;
    FileShape shape = shapeOf(project, projectFormatVersion, false);
    shape.packer = &packer;
    QJsonObject root = rootOf(project, shape);
    root["parts"] = packer.parts();
    if (project.feed && !path.isEmpty()) {
        root["feed_from_here"] =
            QFileInfo(path).absoluteDir().relativeFilePath(QFileInfo(project.feed->path).absoluteFilePath());
    }
    return checkedBytesOf(root);
}

QByteArray projectJson(const Project& project) {
    Project spelledOut = project;
    spelledOut.rosters.changeEach([&](roster::Roster& each) { takeHistory(each, project.rosters); });
    return checkedBytesOf(rootOf(spelledOut, shapeOf(project, projectFormatVersion, project.isSingleLine())));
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
    const int version = root["format_version"].integer(1, JsonNode::largest);
    if (version > projectFormatVersion) {
        throw Refusal({file}, Text::tr("The project is in format %1, from a newer Homeward. This one reads "
                                       "up to format %2. Update Homeward to open it.")
                                  .arg(version)
                                  .arg(projectFormatVersion));
    }
    Project project = readProject(root, version);
    if (project.feed) {
        findFeed(*project.feed, root["feed_from_here"].textOrEmpty(), file);
    }
    return project;
}

bool isProjectFile(const QString& path) {
    QFile file(path);
    return path.endsWith(".homeward", Qt::CaseInsensitive) ||
           (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(2) == "{\n");
}

} // namespace homeward
