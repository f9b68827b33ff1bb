#include "cli/input.h"

#include "cli/sheet_flags.h"
#include "formats/files.h"
#include "import/gtfs/feed_line.h"
#include "import/sheets/trips.h"
#include "project/edits.h"
#include "project/project_file.h"
#include "report/overrule_words.h"
#include "report/plan_json.h"
#include "report/plan_words.h"
#include "text/keys.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "text/zones.h"

namespace homeward::cli {
namespace {

QString flagOf(const char* stem, Terminal terminal) {
    return stem + io::depotKey(terminal).toLower();
}

void applyZones(const Call& call, io::Project& project) {
    const auto parseZone = [](const QString& zone) {
        return io::isKnownZone(zone) ? std::optional(zone) : std::nullopt;
    };
    for (const Terminal terminal : terminals) {
        const auto zone =
            call.parsed(flagOf("--zone-", terminal), parseZone, Text::tr("a zone such as Europe/Kyiv"));
        project.zones[terminal] = zone.value_or(project.zones[terminal]);
    }
    if (const auto date = dateOf(call, "--date")) {
        project.date = *date;
    } else if (!project.date.isValid() && (project.zones != io::Project().zones || call.has("--gtfs"))) {
        project.date = dateOf(call, "--start").value_or(QDate::currentDate());
    }
}

void applyRules(const Call& call, io::Project& project) {
    const auto parsePreset = [](const QString& key) { return io::byKey(presets, io::rulesKey, key); };
    if (const auto preset = call.parsed("--rules", parsePreset, "basic | eu | eu-two-drivers | us")) {
        project.preset = *preset;
        project.rules = presetRules(*preset);
    }
    for (const io::RuleField& field : io::ruleFields()) {
        const QString flag = "--" + QString(field.key).replace('_', '-');
        if (call.has(flag) && !field.set(project.rules, call.value(flag))) {
            Call::refuse(flag, call.value(flag),
                         Text::tr("hours and minutes such as 9:30, up to 999:59") +
                             (field.mayBeNone() ? " | none" : ""));
        }
    }
    const auto parseDepot = [](const QString& key) {
        return io::byKey(io::depotRules, io::depotRuleKey, key);
    };
    project.rules.depot = call.parsed("--depot", parseDepot, "A | B | either").value_or(project.rules.depot);
    project.objective = objectiveOf(call).value_or(project.objective);
}

io::Imported importFeed(const Call& call, const io::Project& project) {
    if (!call.has("--from") || !call.has("--to") || !call.files.isEmpty()) {
        throw io::Refusal(
            {},
            Text::tr(
                "--gtfs takes --from and --to, and no other file. homeward-cli stops lists a feed's stops."));
    }
    const io::gtfs::Feed feed(call.value("--gtfs"));
    const io::gtfs::LineChoice choice{
        {feed.places.resolve(call.value("--from")), feed.places.resolve(call.value("--to"))},
        project.date,
        project.zones};
    io::Imported imported = io::gtfs::lineInWeek(feed, io::gtfs::findCrossings(feed, choice.stops), choice);
    io::refuseIfAny(io::gtfs::missingDirections(feed, imported));
    return imported;
}

io::Imported importFiles(const Call& call, const io::Project& project) {
    if (call.files.isEmpty() || call.files.size() > 2) {
        throw io::Refusal(
            {}, Text::tr("Give two timetables, one file with both directions, a project, or --gtfs."));
    }
    for (const QString& path : call.files) {
        if (io::gtfs::FeedFiles::isFeed(path)) {
            throw io::Refusal({path},
                              Text::tr("This is a GTFS feed. Give it as --gtfs FEED --from STOP --to STOP."));
        }
    }
    return io::importSheets(call.files, importOptionsOf(call), project.bAhead());
}

} // namespace

io::Project loadProject(const Call& call) {
    const bool isSaved = !call.has("--gtfs") && call.files.size() == 1 && io::isProjectFile(call.files[0]);
    io::Project project =
        isSaved ? io::parseProject(io::readFile(call.files[0]), call.files[0]) : io::Project();
    applyRules(call, project);
    applyZones(call, project);
    if (!isSaved) {
        const io::Imported imported =
            call.has("--gtfs") ? importFeed(call, project) : importFiles(call, project);
        call.warn(describeWithFlags(imported.remarks));
        project.zones = call.has("--gtfs") ? imported.zones : project.zones;
        io::addToLine(project, imported);
    }
    for (const Terminal terminal : terminals) {
        if (const QString name = call.value(flagOf("--name-", terminal)).simplified(); !name.isEmpty()) {
            project.names[terminal] = name;
        }
    }
    return project;
}

Request plannableRequest(const Call& call, const io::Project& project) {
    io::Problems problems;
    for (const QString& cause : io::obstaclesToPlanning(project)) {
        problems.push_back({{call.has("--gtfs") ? call.value("--gtfs") : call.files.join(", ")}, cause});
    }
    io::refuseIfAny(std::move(problems));

    Request request = io::requestOf(project);
    request.search = searchOf(call);
    QStringList warnings;
    for (const Warning& warning : findWarnings(request.line, request.rules)) {
        warnings << io::warningText(warning, request.line);
    }
    call.warn(warnings);
    return request;
}

Solution solveProject(const Call& call, const io::Project& project) {
    Solution solution = homeward::solve(plannableRequest(call, project));
    QStringList warnings;
    for (const PinFault& fault : solution.betas.pinFaults()) {
        warnings << io::pinFaultText(fault, project, solution);
    }
    call.warn(warnings);
    return solution;
}

int explainNoPlan(const Call& call, const Solution& solution) {
    const io::PlanWords words(solution);
    writeLines(call.errors, wrapped(QStringList{words.proofTitle()} + words.proof(30)));
    return NoPlan;
}

QJsonObject withStatus(QJsonObject json, const Solution& solution) {
    const QJsonObject present = io::statusJson(solution);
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
        return io::byKey(
            std::array{Search::Fast, Search::Paper},
            [](Search search) { return search == Search::Fast ? "fast" : "paper"; }, key);
    };
    return call.parsed("--search", parse, "fast | paper").value_or(Search::Fast);
}

std::optional<Objective> objectiveOf(const Call& call) {
    return call.parsed(
        "--objective", [](const QString& key) { return io::byKey(io::objectives, io::objectiveKey, key); },
        "longest | total");
}

} // namespace homeward::cli
