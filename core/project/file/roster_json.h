#pragma once

#include "formats/json_node.h"
#include "project/project.h"

#include <QJsonObject>

// The parts of a project file that hold crews and rosters. Reading throws Refusal.

namespace homeward {

// With a company, depots and places go by their numbers, and a round trip is a list of legs.

QJsonObject crewJson(const roster::Crew& crew, const std::optional<Company>& company);
roster::Crew readCrew(const JsonNode& node, const std::optional<Company>& company);

QJsonObject storedRosterJson(const roster::Roster& roster, const std::optional<Company>& company);
roster::Roster readRoster(const JsonNode& node, int format, const std::optional<Company>& company);

QString wayKey(roster::Way way);
QJsonObject choiceJson(const roster::Roster& roster);

} // namespace homeward
