#pragma once

#include "cli/call.h"
#include "import/sheets/trips.h"
#include "project/project.h"

namespace homeward::cli {

/// Whether the call's files are to be read as all the lines of a company, and not as one line.
bool namesCompany(const Call& call);

/// Reads the call's sheets or feed into a project that has no trips yet, and warns of what was left out.
/// Throws Refusal.
void importInput(const Call& call, Project& project, Directions needed);

/// Each --zone PLACE=ZONE, by the place as it was typed. Throws Refusal.
QMap<QString, QString> zonesGiven(const Call& call);

/// What --name-a and --name-b call the ends of a line. Empty where they are not given.
BothWays<QString> namesGiven(const Call& call);

} // namespace homeward::cli
