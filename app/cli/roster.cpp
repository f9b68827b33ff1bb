#include "cli/input.h"
#include "formats/files.h"
#include "import/crew_list.h"
#include "import/sheets/trips.h"
#include "project/project_file.h"
#include "project/roster_edits.h"
#include "report/plan_json.h"
#include "report/roster_exports.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"
#include "ui/print/roster_print.h"

namespace homeward::cli {
namespace {

/// A project's own roster, if it has one for these dates: it never changes by itself.
const roster::Roster* storedRoster(const Call& call, const io::Project& project, QDate start, int days) {
    const auto found = std::ranges::find_if(project.rosters, [&](const roster::Roster& stored) {
        return stored.start == io::fromQDate(start) && (!call.has("--days") || stored.days == days);
    });
    return found == project.rosters.end() || call.has("--crews") ? nullptr : &*found;
}

std::vector<roster::Crew> crewsIn(const QString& path, const io::Project& project) {
    const std::vector<io::Table> sheets = io::readWorkbooks({path})[0].sheets;
    auto crews = sheets.empty() ? std::vector<roster::Crew>() : io::readCrews(sheets[0], project.names);
    if (crews.empty()) {
        throw io::Refusal({path}, Text::tr("The file lists no crew."));
    }
    return crews;
}

std::optional<int> chosenCrew(const Call& call, const roster::Roster& made) {
    QStringList names;
    for (const roster::Crew& crew : made.crews) {
        names << QString::fromStdString(crew.name);
    }
    const auto find = [&](const QString& name) {
        return names.contains(name) ? std::optional(static_cast<int>(names.indexOf(name))) : std::nullopt;
    };
    return call.parsed("--crew", find, names.join(" | "));
}

QStringList textOf(const io::RosterReport& report) {
    QList<QStringList> totals{QStringList{Text::tr("Crew"), Text::tr("Depot")} +
                              io::RosterReport::totalsHeader()};
    for (const int crew : report.crews()) {
        totals << QStringList{report.crewName(crew), report.crewDepot(crew)} + report.totalsTexts(crew);
    }
    return QStringList{report.title()} << report.summary() << QString() << tableLines(totals, {2, 3, 4, 5})
                                       << QString() << tableLines(io::legRows(report));
}

} // namespace

int roster(const Call& call) {
    const auto start = dateOf(call, "--start");
    if (!start) {
        throw io::Refusal({}, Text::tr("Give the roster's first date as --start YYYY-MM-DD."));
    }
    const auto parseDays = [](const QString& text) {
        return text.toInt() >= 1 && text.toInt() <= io::limits::rosterDays ? std::optional(text.toInt())
                                                                           : std::nullopt;
    };
    const int days =
        call.parsed("--days", parseDays,
                    Text::tr("a number from 1 up to the limit of %1").arg(io::limits::rosterDays))
            .value_or(static_cast<int>(start->daysTo(start->addMonths(1))));
    io::Project project = loadProject(call);
    if (call.has("--crews")) {
        io::setCrews(project, crewsIn(call.value("--crews"), project), QDate::currentDate());
    }
    // A stored roster holds its own times, and so needs no plan.
    const roster::Roster* stored = storedRoster(call, project, *start, days);
    const auto solution = stored != nullptr && !io::obstaclesToPlanning(project).isEmpty()
                              ? nullptr
                              : std::make_shared<const Solution>(solveProject(call, project));
    if (stored == nullptr && !solution->plan) {
        if (call.value("--format") == "json" && !call.has("--output")) {
            writeJson(call.out, {{"plan", io::solutionJson(*solution)}});
        }
        return explainNoPlan(call, *solution);
    }
    if (stored == nullptr) {
        io::checkRosterSize(*solution, days);
    }
    const roster::Roster made =
        stored != nullptr ? *stored : roster::makeRoster(*solution, io::orderFor(project, *start, days));
    const bool isCurrent = solution && !io::isOutOfDate(made, project, *solution);
    const io::RosterReport report(made, project.names, chosenCrew(call, made));
    QStringList warnings = made.uncovered() > 0 ? report.summary() : QStringList();
    if (!isCurrent) {
        warnings << Text::tr(
            "The roster is out of date: the plan or the rules have changed since it was made.");
    }
    for (const roster::Breach& breach : report.breaches()) {
        warnings << report.breachText(breach);
    }
    call.warn(warnings);

    if (project.feed) {
        call.refuseToOverwrite(project.feed->path);
    }
    io::Problems remarks;
    call.answer({
        {"txt", [&](QIODevice& device) { writeLines(device, textOf(report)); }},
        {"json",
         [&](QIODevice& device) {
             QJsonObject json = io::rosterJson(report);
             json["plan"] = solution ? io::solutionJson(*solution) : QJsonValue();
             writeJson(device, json);
         }},
        {"csv", [&](QIODevice& device) { io::writeCsv(device, call.csvStyle(), io::legRows(report)); }},
        {"xlsx", [&](QIODevice& device) { device.write(io::rosterXlsx(report)); }},
        {"ics", [&](QIODevice& device) { device.write(io::rosterIcs(report)); }},
        {"zip", [&](QIODevice& device) { device.write(io::rosterTods(report, project, remarks)); }},
        {"pdf",
         [&](QIODevice& device) {
             device.write(ui::rosterPdf(report, isCurrent && !call.has("--crew") ? solution : nullptr));
         }},
        {"homeward",
         [&](QIODevice& device) {
             if (isCurrent) {
                 project.pairs = pairingsOf(*solution->plan, solution->departures());
             }
             if (io::nextRosterNeedsRepair(project, io::storeRoster(project, made))) {
                 call.warn({Text::tr("The next roster now breaks a rule. Repair it too.")});
             }
             device.write(io::serializeProject(project));
         }},
    });
    call.warn(describeWithFlags(remarks));
    return Solved;
}

} // namespace homeward::cli
