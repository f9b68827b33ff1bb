#include "project/duties/fit_to_crews.h"

#include "planning/rota_plans.h"
#include "planning/staff_plans.h"
#include "project/duties/day_builder.h"
#include "project/duties/service_days.h"
#include "project/duties/stored_duties.h"
#include "project/planning.h"
#include "rota/make_rotas.h"

#include <cmath>

namespace homeward {
namespace {

/// Of the searches for duties and for rows, in each round.
constexpr double effortOfARound = 0.25;
constexpr int mostFittingRounds = 8;

/// What a depot's duties gain in price if it has no crew at all. Later rounds take smaller steps.
constexpr double firstStepMinutes = 240;
constexpr double stepShrink = 0.85;

/// A project's duties, with what they ask of each depot.
struct Staffed {
    Project project;
    std::map<DepotId, double> rowsOver = {}; ///< Those beyond its crews, as a share of the larger number.
    int rowsLacking = 0;
};

Staffed withRows(Project project, DateRange dates, const Watch& watch) {
    Staffed staffed{std::move(project)};
    const Operation operation = operationOf(staffed.project, dates);
    for (const DepotId depot : operation.company.network.openDepots()) {
        staffed.rowsOver[depot] = -1;
    }
    for (const auto& [depot, week] : usualWeeksFrom(operation, dates.first, watch)) {
        const rota::Draft blank{{{}, depot, staffed.project.rotaKind, mondayOf(dates.first)}};
        const int rows = rota::makeRotas(week, {blank}, effortOfARound, watch).front().size();
        double crews = 0;
        for (const roster::Crew& crew : operation.crews) {
            crews += crew.depot == depot ? std::min(1.0, crew.shareOf(dates)) : 0;
        }
        const auto whole = static_cast<int>(std::lround(crews));
        staffed.rowsOver[depot] = static_cast<double>(rows - whole) / std::max({1, rows, whole});
        staffed.rowsLacking += std::max(0, rows - whole);
    }
    return staffed;
}

Project withDutiesPriced(Project project, DateRange dates, const std::map<DepotId, Minutes>& surcharges,
                         const Watch& watch) {
    const ServiceDays days(project, dates, {}, watch);
    for (const KindOfDay& kind : kindsOfDay(project, dates)) {
        duties::ServiceDay day = days.on(kind.dates.front());
        day.surcharges = surcharges;
        if (const duties::DayPlan* stored = currentPlanFor(project, day)) {
            storeDuties(project, day, duties::makeDuties(day, {*stored, effortOfARound}, watch));
        }
    }
    return project;
}

/// Paired runs leave the search for duties no choice of depot, so the plan has to make it.
Project withLineFitted(Project project, DateRange dates, const Watch& watch) {
    Project line = project;
    line.basis = roster::Basis::RoundTrips;
    project = withBasing(std::move(project),
                         choosePlan(operationOf(line, dates), dates, roster::Way::FitCrews, watch).basing);
    planDuties(project, dates, watch);
    return project;
}

} // namespace

bool mayFitDutiesToCrews(const Project& project, Date first) {
    const auto hasEarlierDuties = [&](const roster::Roster& each) {
        return each.hasDuties() && each.start < first;
    };
    return !project.dutySettings.keepsDuties && std::ranges::none_of(project.rosters, hasEarlierDuties) &&
           std::ranges::none_of(project.rotas, &rota::Rota::isByHand);
}

void fitDutiesToCrews(Project& project, DateRange dates, const Watch& watch) {
    planDuties(project, dates, watch);
    Staffed best = withRows(project, dates, watch);
    Staffed last = best;
    const auto tryOut = [&](Project other) {
        other.rotas.clear();
        last = withRows(std::move(other), dates, watch);
        best = last.rowsLacking < best.rowsLacking ? last : best;
    };
    if (best.rowsLacking > 0 && project.isSingleLine() &&
        !ServiceDays(project, dates, {}, watch).roundTrips().empty()) {
        tryOut(withLineFitted(project, dates, watch));
    }
    std::map<DepotId, Minutes> surcharges;
    double step = firstStepMinutes;
    for (int round = 0; round < mostFittingRounds && best.rowsLacking > 0; ++round) {
        for (const auto& [depot, over] : last.rowsOver) {
            surcharges[depot] = std::max(Minutes(0), surcharges[depot] + Minutes(std::lround(step * over)));
        }
        step *= stepShrink;
        tryOut(withDutiesPriced(best.project, dates, surcharges, watch));
    }
    project = std::move(best.project);
}

} // namespace homeward
