#pragma once

#include "project/project.h"

namespace homeward {

/// The crews that a month takes with the suggested conditions, and with no condition.
struct ConditionsCost {
    int with = 0;
    int without = 0;
};

/// Makes both rosters, for numbered crews that start rested. Nothing if the project has no plan. Throws
/// Refusal and Cancelled.
std::optional<ConditionsCost> costOfConditions(Project project, QDate start, const Watch& watch = {});

} // namespace homeward
