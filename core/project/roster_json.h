#pragma once

#include "formats/json_node.h"
#include "roster/roster.h"

#include <QJsonObject>

// The parts of a project file that hold crews and rosters. Reading throws Refusal.

namespace homeward {

QJsonObject crewJson(const roster::Crew& crew);
roster::Crew readCrew(const JsonNode& node);

QJsonObject storedRosterJson(const roster::Roster& roster);
roster::Roster readRoster(const JsonNode& node, int format);

} // namespace homeward
