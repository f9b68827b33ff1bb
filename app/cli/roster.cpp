#include "cli/duty_input.h"
#include "cli/input.h"
#include "cli/roster_answer.h"
#include "cli/roster_input.h"
#include "planning/staff_plans.h"
#include "project/crew_edits.h"
#include "project/duties/fit_to_crews.h"
#include "project/new_roster.h"
#include "project/planning.h"
#include "project/roster_edits.h"
#include "report/cover_words.h"
#include "report/plan_json.h"
#include "report/rota/rota_report.h"
#include "report/staff_words.h"
#include "roster/bounds/sharpen.h"
#include "roster/spans.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward::cli {
namespace {

/// These flags ask for another roster than any that is stored.
bool makesAnew(const Call& call, const Project& project, Date start) {
    const std::optional<int> stored = project.rosters.indexOn(start);
    return call.has("--crews") ||
           (stored &&
            basisOf(call).value_or(project.rosters[*stored].basis) != project.rosters[*stored].basis) ||
           wayOf(call) != roster::Way::Shortest;
}

bool asksForDuties(const Call& call) {
    const QStringList flags{"--rota",        "--reliefs",     "--break-places", "--present",
                            "--keep-blocks", "--keep-duties", "--round-trips"};
    return call.value("--duties") == "on" ||
           std::ranges::any_of(flags, [&](const QString& flag) { return call.has(flag); });
}

DateRange datesAsked(const Call& call, const Project& project, QDate start) {
    const auto parseDays = [](const QString& text) {
        return text.toInt() >= 1 && text.toInt() <= limits::rosterDays ? std::optional(text.toInt())
                                                                       : std::nullopt;
    };
    const Date first = fromQDate(start);
    if (const auto days = call.parsed(
            "--days", parseDays, Text::tr("a number from 1 up to the limit of %1").arg(limits::rosterDays))) {
        return {first, first + Days(*days)};
    }
    const auto stored = std::ranges::find(project.rosters, first, &roster::Roster::start);
    return stored != project.rosters.end() && !makesAnew(call, project, first)
               ? stored->dates()
               : DateRange{first, fromQDate(start.addMonths(1))};
}

std::optional<roster::CrewId> onlyCrewIn(const Call& call, const roster::Roster& made) {
    return call.has("--crew") ? std::optional(crewCalled("--crew", call.value("--crew"), made))
                              : std::nullopt;
}

roster::Roster boundedRoster(const Call& call, Project& project, DateRange dates) {
    if (const QString contracts =
            contractsText(weeklyHoursOf(project, dates), project.basis != roster::Basis::RoundTrips);
        !contracts.isEmpty()) {
        call.warn({contracts});
    }
    roster::Roster made = newRoster(project, dates, wayOf(call));
    if (project.basis == roster::Basis::Rota && !project.rotas.empty()) {
        for (const RotaReport& rota :
             rotaReports(project, usualWeeksFrom(operationOf(project, dates), project.rotas.front().from),
                         dates.first)) {
            call.warn(rota.faultLines());
        }
    } else if (const QString unmet = RosterReport(made, project).unmetTerms(); !unmet.isEmpty()) {
        call.warn({unmet});
    }
    roster::sharpenBounds(made, 1);
    return made;
}

/// Of the changes that the roster at an index has made to days that were stored before it.
void warnOfCalls(const Call& call, const Project& project, int index) {
    QStringList warnings;
    const RosterReport report(project.rosters[index], project);
    for (const homeward::Call& each : callsAbout(report, report.roster().had)) {
        warnings << Text::tr("Tell %1: %2").arg(each.crew, each.lines.join("; "));
    }
    call.warn(warnings);
}

int answerWithPublished(const Call& call, Project project, QDate start) {
    project.rosters = project.record.published;
    const DateRange dates = datesAsked(call, project, start);
    if (!roster::gapsIn(project.rosters, dates).empty()) {
        throw Refusal({}, Text::tr("This roster has not been published."));
    }
    if (call.value("--output").endsWith(".homeward", Qt::CaseInsensitive)) {
        Call::refuse("--output", call.value("--output"), "pdf | xlsx | csv | ics");
    }
    const roster::Roster span = roster::spanOf(project.rosters, dates);
    answerWith(call, project, {RosterReport::ofSpan(span, project, onlyCrewIn(call, span)), nullptr});
    return Solved;
}

void answerWithNew(const Call& call, Project project, DateRange dates, const SolutionPtr& plan) {
    plannable(project, dates);
    const roster::Roster made = boundedRoster(call, project, dates);
    if (roster::gapsIn(project.rosters, dates) != std::vector{dates}) {
        call.warn(
            {Text::tr("This roster is made anew, and is not the one that the project has for these dates.")});
    } else if (!project.rosters.empty()) {
        Project stored = project;
        warnOfCalls(call, stored, storeRoster(stored, made));
    }
    answerWith(call, project, {RosterReport(made, project, onlyCrewIn(call, made)), plan, true, false});
}

/// What is stored never changes by itself, so only the days between are made.
void answerWithStored(const Call& call, Project project, DateRange dates, const SolutionPtr& plan) {
    for (const DateRange gap : roster::gapsIn(project.rosters, dates)) {
        call.warn({Text::tr("The project has no roster from %1 to %2, so those days are new.")
                       .arg(isoText(gap.first), isoText(gap.last()))});
        roster::Roster made = boundedRoster(call, project, gap);
        warnOfCalls(call, project, storeRoster(project, std::move(made)));
    }
    bool isCurrent = faultsInTimetables(project).isEmpty();
    const int first = project.rosters.indexFrom(dates.first);
    for (int index = first; index <= project.rosters.indexFrom(dates.last()); ++index) {
        isCurrent = isCurrent && !isOutOfDate(project, index);
        if (!project.rosters[index].hasRules(project.rosters[first].rules)) {
            call.warn(
                {Text::tr(
                     "The roster from %1 has other rules. Its hours are counted here by the earlier ones.")
                     .arg(isoText(project.rosters[index].start))});
        }
    }
    const roster::Roster span = roster::spanOf(project.rosters, dates);
    answerWith(call, project, {RosterReport::ofSpan(span, project, onlyCrewIn(call, span)), plan, isCurrent});
}

} // namespace

int roster(const Call& call) {
    const auto start = dateOf(call, "--start");
    if (!start) {
        throw Refusal({}, Text::tr("Give the roster's first date as --start YYYY-MM-DD."));
    }
    Project project = asksForDuties(call) ? loadForDuties(call) : loadProject(call);
    if (call.value("--published") == "on") {
        return answerWithPublished(call, project, *start);
    }
    project.basis = basisOf(call).value_or(project.basis);
    if (project.basis != roster::Basis::RoundTrips && wayOf(call) != roster::Way::Shortest &&
        (wayOf(call) != roster::Way::FitCrews || !mayFitDutiesToCrews(project, fromQDate(*start)))) {
        throw Refusal({},
                      Text::tr("Duties take no --fewest-crews, and --fit-crews only for their first month, "
                               "unless they or the rota are your own. Give --no-duties with them."));
    }
    if (project.basis == roster::Basis::RoundTrips && asksForDuties(call)) {
        call.warn({Text::tr("The flags for duties bind nothing without --duties or --rota.")});
    }
    const DateRange dates = datesAsked(call, project, *start);
    if (call.has("--carrier")) {
        project.record.carrier = call.value("--carrier");
    }
    if (call.has("--company-name")) {
        project.companyName = call.value("--company-name");
    }
    if (call.has("--crews")) {
        takeCrewList(project, crewsIn(call, project), std::min(*start, QDate::currentDate()));
    }
    if (wayOf(call) == roster::Way::FitCrews && project.crews.empty()) {
        throw Refusal({}, Text::tr("--fit-crews needs a list of crews. Give one with --crews."));
    }
    const std::vector<DateRange> toMake =
        makesAnew(call, project, dates.first) ? std::vector{dates} : roster::gapsIn(project.rosters, dates);
    const SolutionPtr solution = planBeside(call, project, dates, toMake.empty());
    if (!toMake.empty() && solution && !solution->plan && project.basis == roster::Basis::RoundTrips) {
        if (call.value("--format") == "json" && !call.has("--output")) {
            writeJson(call.out, {{"plan", solutionJson(*solution)}});
        }
        return explainNoPlan(call, *solution);
    }
    if (toMake == std::vector{dates}) {
        answerWithNew(call, project, dates, solution);
    } else {
        answerWithStored(call, project, dates, solution);
    }
    return Solved;
}

} // namespace homeward::cli
