#pragma once

#include "planning/rota_plans.h"
#include "roster/make_roster.h"

namespace homeward {

// The month that follows the rotas.

/// Gives the duties from a date on to the crews whose rows have them. A date of another kind gives its duties
/// to the crews who would work that day, at the nearest times. No rule is judged, and locked work stays.
void layRotas(roster::Roster& roster, const CurrentRotas& current, Date from);

/// The rotas laid on some dates. What a crew cannot work goes to spares and crews without a row. Nobody
/// else's day is touched, so the rest is left for a repair. Throws Cancelled.
roster::Roster rosterByRota(const Operation& operation, const CurrentRotas& current, DateRange dates,
                            const Watch& watch = {});

} // namespace homeward
