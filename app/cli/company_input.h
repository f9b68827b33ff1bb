#pragma once

#include "cli/call.h"
#include "project/project.h"

namespace homeward::cli {

/// Whether the call's files are to be read as all the lines of a company, and not as one line.
bool namesCompany(const Call& call);

/// Reads them into an empty project. Throws Refusal.
void importCompany(const Call& call, Project& project);

/// --depots and --travel, on a project that has its trips. Throws Refusal.
void applyCompanyFlags(const Call& call, Project& project);

/// Brings into view the line of a company that --from and --to name, or its only one. False if it has
/// several, and they name none. Throws Refusal.
bool showChosenLine(const Call& call, Project& project);

} // namespace homeward::cli
