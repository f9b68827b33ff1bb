#pragma once

#include "cli/call.h"
#include "project/project.h"

namespace homeward::cli {

/// The names in --depots. `isKnown` tells a name that has a comma of its own. Throws Refusal.
QStringList depotsGiven(const Call& call, const std::function<bool(const QString&)>& isKnown);

/// Merges the places whose names are alike, with a warning, unless the call declines.
void mergeLikeNames(const Call& call, Project& project);

/// Gives the places that --zone names their zones. Throws Refusal at one that the project lacks.
void applyZonesOfPlaces(const Call& call, Project& project);

/// --depots and --travel, on a project that has its trips. Throws Refusal.
void applyCompanyFlags(const Call& call, Project& project);

/// Brings into view the line of a company that --from and --to name, or its only one. False if it has
/// several, and they name none. Throws Refusal.
bool showChosenLine(const Call& call, Project& project);

} // namespace homeward::cli
