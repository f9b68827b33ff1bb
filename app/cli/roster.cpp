#include "cli/input.h"
#include "cli/sheet_flags.h"
#include "formats/files.h"
#include "import/crews/crew_list.h"
#include "import/sheets/trips.h"
#include "project/project_dates.h"
#include "project/project_file.h"
#include "project/roster_edits.h"
#include "project/roster_orders.h"
#include "report/date_words.h"
#include "report/plan_json.h"
#include "report/roster_exports.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/rule_words.h"
#include "text/translate.h"
#include "ui/print/roster_print.h"

namespace homeward::cli {
namespace {

/// A project's own roster, if it has one for these dates: it never changes by itself.
const roster::Roster* storedRoster(const Call& call, const Project& project, QDate start, int days) {
    const auto found = std::ranges::find_if(project.rosters, [&](const roster::Roster& stored) {
        return stored.start == fromQDate(start) && (!call.has("--days") || stored.days == days);
    });
    return found == project.rosters.end() || call.has("--crews") ? nullptr : &*found;
}

std::vector<roster::Crew> crewsIn(const Call& call, const Project& project) {
    const QString path = call.value("--crews");
    CrewList list = readCrews(readWorkbooks({path})[0], Workplaces(project), {.order = dateOrderOf(call)});
    if (list.crews.empty()) {
        throw Refusal({path}, Text::tr("The file lists no crew."));
    }
    call.warn(describeWithFlags(list.remarks));
    return std::move(list.crews);
}

std::optional<roster::CrewId> chosenCrew(const Call& call, const roster::Roster& made) {
    QStringList names;
    for (const roster::Crew& crew : made.crews) {
        names << QString::fromStdString(crew.name);
    }
    const auto find = [&](const QString& name) {
        return names.contains(name) ? std::optional(static_cast<roster::CrewId>(names.indexOf(name)))
                                    : std::nullopt;
    };
    return call.parsed("--crew", find, names.join(" | "));
}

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

/// Null for a company, if the week has no trips one way, or if a stored roster must do without: it holds its
/// own times.
SolutionPtr planBeside(const Call& call, Project& project, DateRange dates, bool isStored) {
    if (!call.has("--date") && project.isDated()) {
        const Date monday = nearestWeekWithTrips(project, dates.first);
        project.week = toQDate(dates.contains(monday) ? monday : dates.first);
    }
    if (!isStored) {
        refuseInput(call, faultsInTimetables(project));
    }
    if (project.company || ((isStored || project.isDated()) && !obstaclesToPlanning(project).isEmpty())) {
        return nullptr;
    }
    return std::make_shared<const Solution>(solveProject(call, project));
}

QStringList warningsOf(const RosterReport& report, bool isCurrent) {
    QStringList warnings = report.roster().uncovered() > 0 ? report.summary() : QStringList();
    if (!report.feedDates().isEmpty()) {
        warnings << report.feedDates();
    }
    if (!isCurrent) {
        warnings << Text::tr(
            "The roster is out of date: the plan or the rules have changed since it was made.");
    }
    for (const roster::Breach& breach : report.breaches()) {
        warnings << report.breachText(breach);
    }
    return warnings;
}

} // namespace

int roster(const Call& call) {
    const auto start = dateOf(call, "--start");
    if (!start) {
        throw Refusal({}, Text::tr("Give the roster's first date as --start YYYY-MM-DD."));
    }
    const auto parseDays = [](const QString& text) {
        return text.toInt() >= 1 && text.toInt() <= limits::rosterDays ? std::optional(text.toInt())
                                                                       : std::nullopt;
    };
    const int days = call.parsed("--days", parseDays,
                                 Text::tr("a number from 1 up to the limit of %1").arg(limits::rosterDays))
                         .value_or(static_cast<int>(start->daysTo(start->addMonths(1))));
    Project project = loadProject(call);
    if (call.has("--crews")) {
        setCrews(project, crewsIn(call, project), QDate::currentDate());
    }
    const roster::Roster* stored = storedRoster(call, project, *start, days);
    const SolutionPtr solution =
        planBeside(call, project, {fromQDate(*start), fromQDate(start->addDays(days))}, stored != nullptr);
    if (stored == nullptr && solution && !solution->plan) {
        if (call.value("--format") == "json" && !call.has("--output")) {
            writeJson(call.out, {{"plan", solutionJson(*solution)}});
        }
        return explainNoPlan(call, *solution);
    }
    const roster::Roster made =
        stored != nullptr ? *stored : roster::makeRoster(orderFor(project, *start, days));
    const bool isCurrent =
        stored == nullptr || (faultsInTimetables(project).isEmpty() && !isOutOfDate(made, project));
    const RosterReport report(made, project, chosenCrew(call, made));
    call.warn(warningsOf(report, isCurrent));

    if (project.feed) {
        call.refuseToOverwrite(project.feed->path);
    }
    Problems remarks;
    call.answer({
        {"txt", [&](QIODevice& device) { writeLines(device, textOf(report)); }},
        {"json",
         [&](QIODevice& device) {
             QJsonObject json = rosterJson(report, carriedInLegs(made, project, isCurrent));
             json["plan"] = solution ? solutionJson(*solution) : QJsonValue();
             writeJson(device, json);
         }},
        {"csv", [&](QIODevice& device) { writeCsv(device, call.csvStyle(), legRows(report)); }},
        {"xlsx", [&](QIODevice& device) { device.write(rosterXlsx(report)); }},
        {"ics", [&](QIODevice& device) { device.write(rosterIcs(report)); }},
        {"zip", [&](QIODevice& device) { device.write(rosterTods(report, project, remarks)); }},
        {"pdf",
         [&](QIODevice& device) {
             const bool withPlan = isCurrent && !call.has("--crew") && plansWeekIn(project, made.dates());
             device.write(ui::rosterPdf(report, {.plan = withPlan ? solution : nullptr}));
         }},
        {"homeward",
         [&](QIODevice& device) {
             if (isCurrent && !project.isDated() && solution && solution->plan) {
                 project.line().pairs = nameRoundTrips(*solution->plan, solution->departures());
             }
             if (nextRosterNeedsRepair(project, storeRoster(project, made))) {
                 call.warn({Text::tr("The next roster now breaks a rule. Repair it too.")});
             }
             device.write(serializeProject(project));
         }},
    });
    call.warn(describeWithFlags(remarks));
    return Solved;
}

} // namespace homeward::cli
