#pragma once

#include "project/project.h"

// Trips that were read from sheets or a feed join a project.

namespace homeward {

/// Takes the directions that the import has, and for a single line its names and zones. A trip that comes
/// again keeps its id, and so its pins and its crews.
void replaceLine(Project& project, LineId line, const Imported& imported);
void addToLine(Project& project, LineId line, const Imported& imported);

/// A line that the project has already gains the imported trips, and keeps its own. The imported depots are
/// added to those there are. Throws Refusal past the limits, and for a place that keeps another clock.
void addLines(Project& project, const ImportedCompany& imported);

} // namespace homeward
