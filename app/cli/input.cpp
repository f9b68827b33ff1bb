#include "cli/input.h"

#include "cli/company_input.h"
#include "cli/importing.h"
#include "cli/sheet_flags.h"
#include "cli/table_input.h"
#include "formats/files.h"
#include "import/feeds/feed_files.h"
#include "import/tables/holidays.h"
#include "import/tables/holidays_ics.h"
#include "labour/allowances.h"
#include "labour/rule_choices.h"
#include "labour/rulebook.h"
#include "project/company_edits.h"
#include "project/file/project_file.h"
#include "report/overrule_words.h"
#include "report/plan_json.h"
#include "report/plan_words.h"
#include "text/keys.h"
#include "text/limits.h"
#include "text/rule_values.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "text/zones.h"

namespace homeward::cli {
namespace {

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
    }
    if (first && second && first != second &&
        (!project.isSingleLine() || (namesCompany(call) && project.isEmpty()))) {
        call.warn({Text::tr("A company takes its zone from --zone-a, so --zone-b is not used. To give one "
                            "place another zone, write --zone PLACE=ZONE.")});
    }
    if (const auto date = dateOf(call, "--date")) {
        project.week = *date;
        // The lengths of a feed's trips hang on the date that their clocks were compared on.
        project.date = project.feed && project.feed->dates && project.date.isValid() ? project.date : *date;
    } else if (!project.date.isValid() && (first || second || call.has("--zone") || call.has("--gtfs"))) {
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
    if (call.has("--reduced-rests") || call.has("--extended-days")) {
        project.rules = labour::withOwnAllowanceLengths(project.rules);
    }
    for (const labour::Rule& rule : labour::rulebook()) {
        const auto parse = [&](const QString& text) { return parseRuleValue(rule, text); };
        const QString advice = ruleValueAdvice(rule) + (rule.mayBeNone() ? " | none" : "");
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
                         project.olderPreset ? newerRulesText(project.rules, *project.olderPreset)
                                             : QString()};
    warnings.removeAll(QString());
    call.warn(warnings);
    const auto parseDepot = [](const QString& key) { return byKey(depotRules, depotRuleKey, key); };
    project.rules.depot = call.parsed("--depot", parseDepot, "A | B | either").value_or(project.rules.depot);
    project.objective = objectiveOf(call).value_or(project.objective);
}

void applyNames(const Call& call, Project& project) {
    const BothWays<QString> names = namesGiven(call);
    for (const LineWay way : bothWays) {
        if (names[way].isEmpty()) {
            continue;
        }
        if (!project.isSingleLine()) {
            throw Refusal({}, Text::tr("%1 is for a single line, and this project is a company.")
                                  .arg(way == LineWay::Out ? "--name-a" : "--name-b"));
        }
        const Direction& out = project.lines.front().out();
        project.places[way == LineWay::Out ? out.from : out.to].name = names[way];
    }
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
    if (!isSaved) {
        importInput(call, project, needed);
    }
    for (const QString& path : call.flags.value("--holidays")) {
        HolidayList list;
        if (const QByteArray bytes = readFile(path); isIcsCalendar(bytes)) {
            call.refuseToOverwrite(path);
            list = readIcsHolidays(bytes, path, project.zoneOf(project.lines.front().out().from));
            call.warn(describeWithFlags(list.remarks));
        } else {
            readTable(call, project, "--holidays", path, [&](const Workbook& book, const Answers& answers) {
                return (list = readHolidays(book, answers)).remarks;
            });
        }
        list.holidays.merge(project.holidays);
        project.holidays = std::move(list.holidays);
    }
    applyNames(call, project);
    applyCompanyFlags(call, project);
    applyZonesOfPlaces(call, project);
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
    call.warn(warningsText(labour::tripWarnings(request.line, project.rules), request.line));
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
        return date.isValid() && date.year() >= limits::firstYear ? std::optional(date) : std::nullopt;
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
