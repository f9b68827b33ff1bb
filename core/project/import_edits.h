#pragma once

#include "project/project.h"

// Trips that were read from sheets or a feed join a project.

namespace homeward {

struct ImportTarget {
    /// The line that takes the trips, whatever they call its places. With none, each imported line goes
    /// between the places that it names, and the project is a company.
    std::optional<LineId> line = {};

    /// The line loses its own trips in each direction that the import has.
    bool replaces = false;
    /// They then only end on the day before. An imported company ends the trips of all other lines too.
    std::optional<Date> from = {};
};

/// A trip that comes again keeps its id, and so its pins and its crews. A single line takes the import's
/// names and zones if it is replaced, or has none yet. A company gains the imported depots. Throws Refusal
/// past the limits, and for a place to which the project gives another zone.
void takeImport(Project& project, const Imported& imported, ImportTarget target = {});

/// The names of a line's places, by the way that leaves each.
BothWays<QString> originsOf(const Project& project, LineId line);

/// As lineTitle() gives it once the trips are in a project.
QString importedTitle(const ImportedLine& line);

} // namespace homeward
