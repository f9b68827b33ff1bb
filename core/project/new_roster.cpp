#include "project/new_roster.h"

#include "dispatch/repair.h"
#include "planning/roster_orders.h"
#include "planning/rota_month.h"
#include "planning/staff_plans.h"
#include "project/duties/fit_to_crews.h"
#include "project/duties/stored_duties.h"
#include "project/planning.h"
#include "roster/spans.h"
#include "roster/storing.h"

namespace homeward {
namespace {

using namespace roster;

/// A repair has means that the search lacks, such as other depots and other pairs.
Roster coveredAsByRepair(Roster made, Operation operation, std::span<const Extra> extras,
                         const Watch& watch) {
    constexpr int mostRounds = 3;
    const auto openRuns = [](const Roster& roster) {
        std::ptrdiff_t runs = 0;
        for (const RosteredRoundTrip& each : roster.roundTrips) {
            runs += each.crew == noCrew && !each.isStranded ? each.runsToCover() : 0;
        }
        return runs;
    };
    const Timeline others = operation.rosters;
    const bool hasExtras = layExtras(made, extras, others, Moment::min());
    for (int round = 0; round < mostRounds && (openRuns(made) > 0 || (hasExtras && round == 0)); ++round) {
        operation.rosters = others;
        const int index = store(operation.rosters, made);
        Roster repaired =
            repair(operation, {.now = Moment::min(), .from = made.start, .until = made.dates().last()},
                   watch)[index];
        if (openRuns(repaired) >= openRuns(made) && made.basis != Basis::Rota && !hasExtras) {
            break;
        }
        const bool hasGained = openRuns(repaired) < openRuns(made);
        made.roundTrips = std::move(repaired.roundTrips);
        made.crews = repaired.crews;
        made.needs = repaired.needs;
        if (!hasGained) {
            break;
        }
    }
    return made;
}

} // namespace

CurrentRotas updateRotas(Project& project, DateRange dates, const Watch& watch) {
    planDuties(project, dates.joinedWith({dates.first, dates.first + Days(4 * daysInWeek)}), watch);
    CurrentRotas current = rotasFor(operationOf(project, dates), dates, project.rotaKind, watch);
    project.rotas = current.rotas;
    return current;
}

Roster newRoster(Project& project, DateRange dates, Way way, const Watch& watch) {
    if (project.basis != Basis::RoundTrips && std::exchange(way, Way::Shortest) == Way::FitCrews &&
        mayFitDutiesToCrews(project, dates.first)) {
        fitDutiesToCrews(project, dates.joinedWith({dates.first, dates.first + Days(4 * daysInWeek)}), watch);
    }
    std::optional<CurrentRotas> current;
    if (project.basis == Basis::Rota) {
        current = updateRotas(project, dates, watch);
    } else if (project.basis == Basis::Duties) {
        planDuties(project, dates, watch);
    }
    const Operation operation = operationOf(project, dates);
    return coveredAsByRepair(current ? rosterByRota(operation, *current, dates, watch)
                                     : rosterFor(operation, dates, way, watch),
                             operation, std::as_const(project.record.extras), watch);
}

WeeklyHours weeklyHoursOf(Project& project, DateRange dates, const Watch& watch) {
    if (std::ranges::none_of(project.crews, &Limit::has_value, &Crew::weeklyHours)) {
        return {};
    }
    if (project.basis != Basis::RoundTrips) {
        planDuties(project, dates, watch);
    }
    const Roster bare = unstaffedRoster(orderFor(operationOf(project, dates), dates, watch));
    WeeklyHours hours;
    for (const DatedRoundTrip& each : bare.roundTrips) {
        hours.work += labour::timeWorked(each, bare.rules);
    }
    hours.work = hours.work * daysInWeek / dates.days();
    for (const Crew& crew : project.crews) {
        const DateRange employed = dates.within(
            {crew.firstDay.value_or(dates.first), crew.lastDay.value_or(dates.last()) + Days(1)});
        hours.contracts += crew.weeklyHours.value_or(std::chrono::hours(40)) * employed.days() / dates.days();
    }
    return hours;
}

std::map<DepotId, DepotNeed> needsOf(Project project, DateRange dates, const Watch& watch) {
    if (gapsIn(project.rosters, dates).empty()) {
        std::map<DepotId, DepotNeed> needs = needsByDate(spanOf(project.rosters, dates), dates);
        std::ranges::for_each(needs, [](auto& each) { each.second.isOfRoster = true; });
        return needs;
    }
    project.crews.clear();
    project.rosters.clear();
    const Operation operation = plannable(project, dates);
    return project.basis == Basis::RoundTrips
               ? needsByDate(operation.company, dates, watch)
               : needsByDate(newRoster(project, dates, Way::Shortest, watch), dates);
}

} // namespace homeward
