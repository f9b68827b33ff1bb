#pragma once

#include "formats/json_node.h"
#include "roster/roster.h"

#include <QJsonObject>

namespace homeward {

/// Adds to a roster's JSON only what it has.
void putFacts(QJsonObject& json, const roster::Roster& roster);

/// The roster has its dates and its network. Throws Refusal.
void readFacts(const JsonNode& node, roster::Roster& roster);

} // namespace homeward
