#include "cli/roster_answer.h"

#include "cli/input.h"
#include "cli/roster_input.h"
#include "cli/sheet_flags.h"
#include "project/file/project_file.h"
#include "project/planning.h"
#include "project/project_dates.h"
#include "project/record/closing.h"
#include "project/roster_edits.h"
#include "report/cover_words.h"
#include "report/date_words.h"
#include "report/duties/duty_exports.h"
#include "report/plan_json.h"
#include "report/record/bus_words.h"
#include "report/roster_exports.h"
#include "report/rota/rota_exports.h"
#include "report/staff_words.h"
#include "text/dates.h"
#include "text/keys.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "ui/print/roster_print.h"

namespace homeward::cli {
namespace {

QStringList textOf(const RosterReport& report) {
    QList<QStringList> totals{QStringList{Text::tr("Crew"), Text::tr("Depot")} +
                              RosterReport::totalsHeader()};
    for (const roster::CrewId crew : report.crews()) {
        totals << QStringList{report.crewName(crew), report.crewDepot(crew)} + report.totalsTexts(crew);
    }
    const QStringList unusual = unusualLines(report.roster().unusual);
    return QStringList{report.title()} << report.summary() << wrapped(report.idleLines())
                                       << wrapped({checkedRulesText(report.roster().rules)}) << QString()
                                       << (unusual.isEmpty() ? unusual : wrapped(unusual) << QString())
                                       << tableLines(totals, {2, 3, 4, 5}) << QString()
                                       << tableLines(legRows(report));
}

QStringList warningsOf(const RosterReport& report, bool isCurrent) {
    QStringList warnings =
        report.roster().uncovered() > 0 ? report.summary() : busShortages(report, report.roster().dates());
    if (!report.feedDates().isEmpty()) {
        warnings << report.feedDates();
    }
    if (!isCurrent) {
        warnings << Text::tr(
            "The roster is out of date: its trips, rules or crews have changed since it was made.");
    }
    for (const roster::Breach& breach : report.breaches()) {
        warnings << report.breachText(breach);
    }
    return warnings;
}

bool isOnPlan(const Project& project, const RosterAnswer& answer) {
    const roster::Roster& made = answer.report.roster();
    return answer.isCurrent && !made.hasDuties() && answer.plan && answer.plan->plan &&
           followsPlan(project, made);
}

ui::PrintChoice sheetsOf(const Call& call, const Project& project, const RosterAnswer& answer) {
    const QStringList known{"wall", "crews", "day", "changes", "plan", "signon", "inspector", "since"};
    const QString usual = call.has("--day")    ? "day"
                          : answer.changes     ? "changes"
                          : call.has("--crew") ? "crews"
                                               : "wall,crews";
    const QStringList asked = (call.has("--print") ? call.value("--print") : usual).split(',');
    if (!std::ranges::all_of(asked, [&](const QString& sheet) { return known.contains(sheet); })) {
        Call::refuse("--print", call.value("--print"), known.join(','));
    }

    ui::PrintChoice choice{asked.contains("wall"), asked.contains("crews"), {}, asked.contains("changes")};
    choice.paper =
        call.parsed(
                "--paper", [](const QString& text) { return byKey(ui::papers, ui::paperKey, text); },
                "a4 | a3 | letter")
            .value_or(ui::Paper::A4);
    choice.hasChangesSincePublished = asked.contains("since");
    if (choice.hasChangesSincePublished && !publishedAt(answer.report.record(), answer.report.roster())) {
        throw Refusal({}, Text::tr("This roster has not been published."));
    }
    choice.inspected =
        asked.contains("inspector") ? std::make_shared<const RosterReport>(answer.report) : nullptr;

    if (asked.contains("day") || asked.contains("signon")) {
        const DateRange dates = answer.report.roster().dates();
        const Date day = fromQDate(dateOf(call, "--day").value_or(toQDate(dates.first)));
        if (!dates.contains(day)) {
            Call::refuse("--day", call.value("--day"), isoText(dates.first) + ".." + isoText(dates.last()));
        }
        choice.day = asked.contains("day") ? std::optional(day) : std::nullopt;
        choice.signingOn = asked.contains("signon") ? std::optional(day) : std::nullopt;
    }
    if (asked.contains("plan")) {
        if (!plansWeekIn(project, answer.report.roster().dates()) || !isOnPlan(project, answer)) {
            throw Refusal({},
                          Text::tr("--print plan needs a single line, and a roster that follows its plan."));
        }
        choice.plan = answer.plan;
    }
    if (choice.hasChanges) {
        choice.otherChanges = otherReportsWithChanges(answer.report, project);
    }
    return choice;
}

/// A repair is in a hurry, so its bounds on the cost are rough.
void putDuties(QJsonObject& json, const Project& project, const RosterAnswer& answer) {
    const roster::Roster& made = answer.report.roster();
    if (made.hasDuties()) {
        json["kinds_of_day"] = answer.isCurrent
                                   ? kindsOfDayJson(project, made.dates(), answer.changes ? 0.05 : 1)
                                   : QJsonArray();
        json["rotas"] = made.basis == roster::Basis::Rota ? rotaListJson(project, made.start) : QJsonArray();
    }
}

Writers payrollWriters(const Call& call, const RosterReport& report) {
    const PayrollBy step = call.value("--by-week") == "on" ? PayrollBy::Week : PayrollBy::Day;
    return {
        {"txt", [&, step](QIODevice& device) { writeLines(device, tableLines(payrollRows(report, step))); }},
        {"csv",
         [&, step](QIODevice& device) { writeCsv(device, call.csvStyle(), payrollRows(report, step)); }},
        {"xlsx", [&](QIODevice& device) { device.write(payrollXlsx(report)); }}};
}

void storeAnswer(const Call& call, Project& project, const RosterAnswer& answer) {
    if (!project.isDated() && isOnPlan(project, answer)) {
        project.line(project.shown).pairs = nameRoundTrips(*answer.plan->plan, answer.plan->departures());
    }
    const Project before = project;
    if (!answer.isStored && nextRosterNeedsRepair(project, storeRoster(project, answer.report.roster()))) {
        call.warn({Text::tr("The next roster now breaks a rule. Repair it too.")});
    }
    admitChange(before, project, Text::tr("make a roster"), presentMoment());
}

} // namespace

SolutionPtr planBeside(const Call& call, Project& project, DateRange dates, bool isStored) {
    if (!call.has("--date") && project.isDated()) {
        const Date monday = nearestWeekWithTrips(project, dates.first);
        project.week = toQDate(dates.contains(monday) ? monday : dates.first);
    }
    if (!isStored) {
        refuseInput(call, faultsInTimetables(project));
    }
    if (!project.isSingleLine() ||
        ((isStored || project.isDated()) && !obstaclesToPlanning(project, project.shown).isEmpty())) {
        return nullptr;
    }
    return std::make_shared<const Solution>(solveProject(call, project, project.shown));
}

void answerWith(const Call& call, Project project, const RosterAnswer& answer) {
    const RosterReport& report = answer.report;

    call.warn(warningsOf(report, answer.isCurrent));
    call.warn(nearestMisses(report, project.rosters));
    if (project.feed) {
        call.refuseToOverwrite(project.feed->path);
    }
    if (call.has("--calendars")) {
        const int count = writeCalendars(call.value("--calendars"), report, project);
        if (!answer.changes && !call.has("--output") && !call.has("--format")) {
            writeLines(call.out, {Text::tr("Calendars written to %1: %2.")
                                      .arg(call.value("--calendars"), QString::number(count))});
            return;
        }
    }
    if (call.value("--payroll") == "on") {
        call.answer(payrollWriters(call, report));
        return;
    }
    Problems remarks;
    const Writers writers{
        {"txt",
         [&](QIODevice& device) {
             writeLines(device, answer.changes ? answer.changes->lines : textOf(report));
         }},
        {"json",
         [&](QIODevice& device) {
             QJsonObject json = rosterJson(report);
             json["plan"] = answer.plan ? solutionJson(*answer.plan) : QJsonValue();
             putDuties(json, project, answer);
             if (answer.changes) {
                 json["changes"] = answer.changes->json;
             }
             writeJson(device, json);
         }},
        {"csv", [&](QIODevice& device) { writeCsv(device, call.csvStyle(), legRows(report)); }},
        {"xlsx", [&](QIODevice& device) { device.write(rosterXlsx(report)); }},
        {"ics", [&](QIODevice& device) { device.write(rosterIcs(report, project)); }},
        {"zip", [&](QIODevice& device) { device.write(rosterTods(report, project, remarks)); }},
        {"pdf",
         [&](QIODevice& device) { device.write(ui::rosterPdf(report, sheetsOf(call, project, answer))); }},
        {"homeward",
         [&](QIODevice& device) {
             storeAnswer(call, project, answer);
             device.write(serializeProject(project, call.value("--output")));
         }},
    };
    call.answer(writers);
    if (answer.changes && call.has("--output")) {
        Call printed = call;
        printed.flags.remove("--output");
        printed.answer(writers);
    }
    call.warn(describeWithFlags(remarks));
}

} // namespace homeward::cli
