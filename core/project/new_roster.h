#pragma once

#include "planning/rota_plans.h"
#include "planning/staff_plans.h"
#include "project/project.h"

namespace homeward {

// The timetables must have no fault. This is work for a worker thread, and throws Refusal and Cancelled.

/// Brings the project's duties and rotas up to date for some dates, and makes those that it lacks.
CurrentRotas updateRotas(Project& project, DateRange dates, const Watch& watch = {});

/// A roster on the project's basis, which a repair could cover no better. The project gains the duties and
/// the rotas that it took, but not the roster. `way` chooses the plan of round trips, or fits the duties
/// where mayFitDutiesToCrews() allows.
roster::Roster newRoster(Project& project, DateRange dates, roster::Way way, const Watch& watch = {});

struct WeeklyHours {
    Minutes contracts{}; ///< Zero unless some crew has one. The others count as 40 hours.
    Minutes work{};
};

/// In the average week of the dates. The project gains the duties that this takes.
WeeklyHours weeklyHoursOf(Project& project, DateRange dates, const Watch& watch = {});

/// By the roster that the project has for the dates. Without one it is an estimate on the project's basis,
/// whoever is listed.
std::map<DepotId, DepotNeed> needsOf(Project project, DateRange dates, const Watch& watch = {});

} // namespace homeward
