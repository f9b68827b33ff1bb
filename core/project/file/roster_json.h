#pragma once

#include "formats/json_node.h"
#include "project/file/crew_json.h"
#include "project/file/shape.h"
#include "project/project.h"

#include <QJsonObject>

// The parts of a project file that hold crews and rosters. Reading throws Refusal.

namespace homeward {

QJsonObject storedRosterJson(const roster::Roster& roster, const FileShape& shape);
roster::Roster readRoster(const JsonNode& node, const FileShape& shape, const labour::RuleSet& ofProject);

/// Refuses rosters that share a day.
roster::Timeline readTimeline(const JsonNode& list, const FileShape& shape, const labour::RuleSet& ofProject);

QJsonArray withdrawnJson(const QList<Withdrawn>& all, const FileShape& shape);
QList<Withdrawn> readWithdrawn(const JsonNode& list, const FileShape& shape);

QJsonObject choiceJson(const roster::Roster& roster);

QString basisKey(roster::Basis basis);
/// A missing one is of round trips.
roster::Basis readBasis(const JsonNode& node);

} // namespace homeward
