#include "cli/input.h"

#include "cli/company_input.h"
#include "cli/sheet_flags.h"
#include "formats/files.h"
#include "import/feeds/feed_line.h"
#include "import/feeds/route_choice.h"
#include "import/sheets/trips.h"
#include "import/tables/holidays.h"
#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "project/company_edits.h"
#include "project/file/project_file.h"
#include "project/import_edits.h"
#include "report/overrule_words.h"
#include "report/plan_json.h"
#include "report/plan_words.h"
#include "text/keys.h"
#include "text/rule_values.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "text/zones.h"

namespace homeward::cli {
namespace {

QString flagOf(const char* stem, Terminal terminal) {
    return stem + depotKey(terminal).toLower();
}

void applyZones(const Call& call, Project& project) {
    const auto parseZone = [](const QString& zone) {
        return isKnownZone(zone) ? std::optional(zone) : std::nullopt;
    };
    const QString advice = Text::tr("a zone such as Europe/Kyiv");
    const auto first = call.parsed("--zone-a", parseZone, advice);
    const auto second = call.parsed("--zone-b", parseZone, advice);
    if (project.isSingleLine()) {
        setZonesOfLine(project, first.value_or(project.places[PlaceId{0}].zone),
                       second.value_or(project.places[PlaceId{1}].zone));
    } else if (first || second) {
        project.zone = first ? *first : *second;
        for (const PlaceId place : project.places.ids()) {
            setZone(project, place, {});
        }
    }
    if (const auto date = dateOf(call, "--date")) {
        project.week = *date;
        // The lengths of a feed's trips hang on the date that their clocks were compared on.
        project.date = project.feed && project.feed->dates && project.date.isValid() ? project.date : *date;
    } else if (!project.date.isValid() && (first || second || call.has("--gtfs"))) {
        project.date = dateOf(call, "--start").value_or(QDate::currentDate());
    }
}

void applyRules(const Call& call, Project& project) {
    const auto parsePreset = [](const QString& key) { return byKey(presets, rulesKey, key); };
    QStringList keys;
    std::ranges::transform(presetsByLaw, std::back_inserter(keys), rulesKey);
    if (const auto preset = call.parsed("--rules", parsePreset, keys.join(" | "))) {
        project.usePreset(*preset);
    }
    for (const labour::Rule& rule : labour::rulebook()) {
        const auto parse = [&](const QString& text) { return parseRuleValue(rule, text); };
        const QString advice = ruleValueAdvice(rule) + (rule.kind == labour::Kind::Limit ? " | none" : "");
        if (const auto value = call.parsed(ruleFlag(rule), parse, advice)) {
            rule.set(project.rules, *value);
        }
    }
    Problems conflicts;
    for (const labour::Conflict& conflict : labour::conflictsIn(project.rules)) {
        conflicts.push_back({{}, conflictText(conflict, project.rules, ruleFlag)});
    }
    refuseIfAny(std::move(conflicts));
    QStringList warnings{pastTheLawText(project.rules),
                         project.olderPreset
                             ? newerRulesText(project.preset, project.rules, *project.olderPreset)
                             : QString()};
    warnings.removeAll(QString());
    call.warn(warnings);
    const auto parseDepot = [](const QString& key) { return byKey(depotRules, depotRuleKey, key); };
    project.rules.depot = call.parsed("--depot", parseDepot, "A | B | either").value_or(project.rules.depot);
    project.objective = objectiveOf(call).value_or(project.objective);
}

Imported importFeed(const Call& call, const Project& project) {
    if (!call.has("--from") || !call.has("--to") || !call.files.isEmpty()) {
        throw Refusal(
            {},
            Text::tr(
                "--gtfs takes --from and --to, and no other file. homeward-cli stops lists a feed's stops."));
    }
    const gtfs::Feed feed(call.value("--gtfs"));
    // A roster says itself which of its dates are outside the feed.
    const bool isForRoster = call.has("--start") && !call.has("--date");
    const gtfs::LineChoice choice{
        {feed.places.resolve(call.value("--from")), feed.places.resolve(call.value("--to"))},
        isForRoster ? std::clamp(project.date, feed.calendar.first(), feed.calendar.last()) : project.date,
        {project.places[PlaceId{0}].zone, project.places[PlaceId{1}].zone},
        gtfs::chooseRoutes(feed, call.flags.value("--agency"), call.flags.value("--route"))};
    Imported imported = gtfs::lineOfFeed(feed, gtfs::findCrossings(feed, choice.stops), choice);
    refuseIfAny(gtfs::missingDirections(feed, imported));
    std::erase_if(imported.remarks,
                  [&](const Problem& remark) { return isForRoster && remark.settledBy == Setting::Date; });
    return imported;
}

Imported importFiles(const Call& call, const Project& project, Directions needed) {
    if (call.files.isEmpty() || call.files.size() > 2) {
        throw Refusal({},
                      Text::tr("Give two timetables, one file with both directions, a project, or --gtfs."));
    }
    refuseFeeds(call);
    return importSheets(call.files, importOptionsOf(call), project.ahead(project.lines.front().out()),
                        needed);
}

} // namespace

Project loadProject(const Call& call, Directions needed) {
    const bool isSaved = !call.has("--gtfs") && call.files.size() == 1 && isProjectFile(call.files[0]);
    Project project = isSaved ? parseProject(readFile(call.files[0]), call.files[0]) : Project();
    if (!call.has("--gtfs") && (call.has("--agency") || call.has("--route"))) {
        throw Refusal({}, Text::tr("--agency and --route choose among the trips of --gtfs FEED."));
    }
    applyRules(call, project);
    applyZones(call, project);
    if (!isSaved && namesCompany(call)) {
        importCompany(call, project);
    } else if (!isSaved) {
        const Imported imported =
            call.has("--gtfs") ? importFeed(call, project) : importFiles(call, project, needed);
        call.warn(describeWithFlags(imported.remarks));
        if (imported.feed) {
            setZonesOfLine(project, imported.zones.a, imported.zones.b);
            project.date = imported.date;
        }
        addToLine(project, project.shown, imported);
    }
    for (const QString& path : call.flags.value("--holidays")) {
        call.refuseToOverwrite(path);
        HolidayList list = readHolidays(readFile(path), path, dateOrderOf(call));
        call.warn(describeWithFlags(list.remarks));
        list.holidays.merge(project.holidays);
        project.holidays = std::move(list.holidays);
    }
    for (const Terminal terminal : terminals) {
        if (const QString name = call.value(flagOf("--name-", terminal)).simplified(); !name.isEmpty()) {
            if (!project.isSingleLine()) {
                throw Refusal({}, Text::tr("%1 is for a single line, and this project is a company.")
                                      .arg(flagOf("--name-", terminal)));
            }
            project.places[placeAt(terminal)].name = name;
        }
    }
    applyCompanyFlags(call, project);
    return project;
}

Project loadLine(const Call& call) {
    Project project = loadProject(call);
    if (!showChosenLine(call, project)) {
        refuseInput(call, {Text::tr("The company has several lines. Name one with --from and --to.")});
    }
    return project;
}

void refuseFeeds(const Call& call) {
    for (const QString& path : call.files) {
        if (gtfs::FeedFiles::isFeed(path)) {
            throw Refusal(
                {path},
                Text::tr(
                    "This is a GTFS feed. Give it as --gtfs FEED --from STOP --to STOP, or with --depots."));
        }
    }
}

void refuseInput(const Call& call, const QStringList& causes) {
    Problems problems;
    for (const QString& cause : causes) {
        problems.push_back({{call.has("--gtfs") ? call.value("--gtfs") : call.files.join(", ")}, cause});
    }
    refuseIfAny(std::move(problems));
}

Request plannableRequest(const Call& call, const Project& project, LineId line) {
    refuseInput(call, obstaclesToPlanning(project, line));
    Request request = requestOf(project, line);
    request.search = searchOf(call);
    call.warn(warningsText(findWarnings(request.line, request.rules), request.line));
    return request;
}

Solution solveProject(const Call& call, const Project& project, LineId line) {
    Solution solution = homeward::solve(plannableRequest(call, project, line));
    QStringList warnings;
    for (const PinFault& fault : solution.betas.pinFaults()) {
        warnings << pinFaultText(fault, project, line, solution);
    }
    call.warn(warnings);
    return solution;
}

int explainNoPlan(const Call& call, const Solution& solution) {
    const PlanWords words(solution);
    writeLines(call.errors, wrapped(QStringList{words.proofTitle()} + words.proof(30)));
    return NoPlan;
}

QJsonObject withStatus(QJsonObject json, const Solution& solution) {
    const QJsonObject present = statusJson(solution);
    for (const QString& key : present.keys()) {
        json[key] = present[key];
    }
    return json;
}

std::optional<QDate> dateOf(const Call& call, const QString& flag) {
    const auto parse = [](const QString& text) {
        const QDate date = QDate::fromString(text, "yyyy-MM-dd");
        return date.isValid() ? std::optional(date) : std::nullopt;
    };
    return call.parsed(flag, parse, Text::tr("a date such as 2027-02-01"));
}

assignment::Search searchOf(const Call& call) {
    using assignment::Search;
    const auto parse = [](const QString& key) {
        return byKey(
            std::array{Search::Fast, Search::Paper},
            [](Search search) { return search == Search::Fast ? "fast" : "paper"; }, key);
    };
    return call.parsed("--search", parse, "fast | paper").value_or(Search::Fast);
}

std::optional<Objective> objectiveOf(const Call& call) {
    return call.parsed(
        "--objective", [](const QString& key) { return byKey(objectives, objectiveKey, key); },
        "longest | total");
}

} // namespace homeward::cli
