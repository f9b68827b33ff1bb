#include "cli/input.h"
#include "cli/roster_answer.h"
#include "planning/staff_plans.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "report/plan_json.h"
#include "roster/bounds/sharpen.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward::cli {
namespace {

/// A project's own roster, if it has one for these dates: it never changes by itself.
const roster::Roster* storedRoster(const Call& call, const Project& project, QDate start, int days) {
    const auto found = std::ranges::find_if(project.rosters, [&](const roster::Roster& stored) {
        return stored.start == fromQDate(start) && (!call.has("--days") || stored.days == days);
    });
    return found == project.rosters.end() || call.has("--crews") || wayOf(call) != roster::Way::Shortest
               ? nullptr
               : &*found;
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
    project.companyName = call.has("--company-name") ? call.value("--company-name") : project.companyName;
    if (call.has("--crews")) {
        takeCrewList(project, crewsIn(call, project), std::min(*start, QDate::currentDate()));
    }
    if (wayOf(call) == roster::Way::FitCrews && project.crews.empty()) {
        throw Refusal({}, Text::tr("--fit-crews needs a list of crews. Give one with --crews."));
    }
    const DateRange dates{fromQDate(*start), fromQDate(start->addDays(days))};
    const roster::Roster* stored = storedRoster(call, project, *start, days);
    const SolutionPtr solution = planBeside(call, project, dates, stored != nullptr);
    if (stored == nullptr && solution && !solution->plan) {
        if (call.value("--format") == "json" && !call.has("--output")) {
            writeJson(call.out, {{"plan", solutionJson(*solution)}});
        }
        return explainNoPlan(call, *solution);
    }
    roster::Roster made =
        stored != nullptr ? *stored : rosterFor(plannable(project, dates), dates, wayOf(call));
    if (stored == nullptr) {
        roster::sharpenBounds(made, 1);
    }
    const auto only =
        call.has("--crew") ? std::optional(crewCalled("--crew", call.value("--crew"), made)) : std::nullopt;
    answerWith(call, project,
               {RosterReport(made, project, only), solution,
                stored == nullptr || (faultsInTimetables(project).isEmpty() &&
                                      !isOutOfDate(project, project.rosters.indexFrom(made.start)))});
    return Solved;
}

} // namespace homeward::cli
