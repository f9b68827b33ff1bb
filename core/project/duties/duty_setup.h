#pragma once

#include "project/project.h"

namespace homeward {

/// Values to start from, read off a project's own trips.
struct DutySuggestion {
    bool isTown = false; ///< The usual trip is short.
    QString hub;         ///< The place at which the most trips begin or end.
    QStringList reliefs; ///< The places that many trips pass.
    Minutes layover{};   ///< What the timetable's own blocks mostly leave, if it has any.
    labour::Agreement agreement;
};

DutySuggestion suggestForDuties(const Project& project);

/// Whether nobody has yet chosen anything for its duties.
bool lacksDutySetup(const Project& project);

/// It has many trips, and the usual one is short.
bool isTownNetwork(const Project& project);

} // namespace homeward
