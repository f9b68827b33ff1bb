#pragma once

#include "assignment/watch.h"
#include "project/project.h"

namespace homeward {

/// Not once crews have worked duties before that date, nor where the duties or a rota are the company's own.
bool mayFitDutiesToCrews(const Project& project, Date first);

/// If the cheapest duties need more rows of a rota at some depot than it has crews, seeks others that need
/// fewer. Locked duties stay. A line that is worked by round trips may gain depot pins. Throws Refusal and
/// Cancelled.
void fitDutiesToCrews(Project& project, DateRange dates, const Watch& watch = {});

} // namespace homeward
