#pragma once

#include "pairing/dated_company.h"
#include "project/project.h"

// One of a project's lines as the paper sees it: between terminals A and B, in one week. Its trips out leave
// from A.

namespace homeward {

inline const Direction& directionFrom(const ProjectLine& line, Terminal from) {
    return from == Terminal::A ? line.out() : line.back();
}

inline DirectionId directionId(const ProjectLine& line, Terminal from) {
    return {line.id, directionFrom(line, from).from};
}

/// The terminal that a trip leaves from, if it is one of the line's.
std::optional<Terminal> originOf(const ProjectLine& line, TripId trip);

ByTerminal<QString> terminalNames(const Project& project, LineId line);

/// Where its crews come from. Nothing if no depot can reach it.
std::optional<Base> baseOfLine(const Project& project, LineId line);

/// Why it cannot be planned in the project's planning week. Empty if it can.
QStringList obstaclesToPlanning(const Project& project, LineId line);

/// For the planning week. There must be no obstacle to planning.
Request requestOf(const Project& project, LineId line);

} // namespace homeward
