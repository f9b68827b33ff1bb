#include "cli/input.h"
#include "io/export/plan_json.h"
#include "io/files.h"
#include "io/limits.h"
#include "io/project/edits.h"
#include "io/project/project_file.h"
#include "io/roster/crew_list.h"
#include "io/roster/exports.h"
#include "io/sheets/trips.h"
#include "io/text/translate.h"
#include "ui/print/roster_print.h"

namespace homeward::cli {
namespace {

/// A project's own roster, if it has one for these dates: it never changes by itself.
const roster::Roster* storedRoster(const Call& call, const io::Project& project, const roster::Order& order) {
    const auto found = std::ranges::find_if(project.rosters, [&](const roster::Roster& stored) {
        return stored.start == order.start && (!call.has("--days") || stored.days == order.days);
    });
    return found == project.rosters.end() || call.has("--crews") ? nullptr : &*found;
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
        const std::vector<io::Workbook> books = io::readWorkbooks({call.value("--crews")});
        project.crews = books[0].sheets.empty() ? std::vector<roster::Crew>()
                                                : io::readCrews(books[0].sheets[0], project.names);
        if (project.crews.empty()) {
            throw io::Refusal({call.value("--crews")}, Text::tr("The file lists no crew."));
        }
    }
    const auto solution = std::make_shared<const Solution>(solveProject(call, project));
    if (!solution->plan) {
        if (call.value("--format") == "json" && !call.has("--output")) {
            writeJson(call.out, {{"plan", io::solutionJson(*solution)}});
        }
        return explainNoPlan(call, *solution);
    }

    const roster::Order order = io::orderFor(project, *start, days);
    io::checkRosterSize(*solution, days);
    const roster::Roster* stored = storedRoster(call, project, order);
    const roster::Roster made = stored != nullptr ? *stored : roster::makeRoster(*solution, order);
    const io::RosterReport report(made, project.names, chosenCrew(call, made));
    QStringList warnings = made.uncovered() > 0 ? report.summary() : QStringList();
    if (stored != nullptr &&
        roster::isOutOfDate(made, *solution, io::orderFor(project, *start, made.days).zones)) {
        warnings << Text::tr(
            "The roster is out of date: the plan or the rules have changed since it was made.");
    }
    for (const roster::Breach& breach : report.breaches()) {
        warnings << report.breachText(breach);
    }
    call.warn(warnings);

    io::Problems remarks;
    call.answer({
        {"txt", [&](QIODevice& device) { writeLines(device, textOf(report)); }},
        {"json",
         [&](QIODevice& device) {
             QJsonObject json = io::rosterJson(report);
             json["plan"] = io::solutionJson(*solution);
             writeJson(device, json);
         }},
        {"csv", [&](QIODevice& device) { io::writeCsv(device, call.csvStyle(), io::legRows(report)); }},
        {"xlsx", [&](QIODevice& device) { device.write(io::rosterXlsx(report)); }},
        {"ics", [&](QIODevice& device) { device.write(io::rosterIcs(report)); }},
        {"zip", [&](QIODevice& device) { device.write(io::rosterTods(report, project, remarks)); }},
        {"pdf",
         [&](QIODevice& device) {
             device.write(ui::rosterPdf(report, call.has("--crew") ? nullptr : solution));
         }},
        {"homeward",
         [&](QIODevice& device) {
             project.pairs = pairingsOf(*solution->plan, solution->departures());
             io::storeRoster(project, made);
             device.write(io::serializeProject(project));
         }},
    });
    call.warn(describeWithFlags(remarks));
    return Solved;
}

} // namespace homeward::cli
