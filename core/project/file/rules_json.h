#pragma once

#include "formats/json_node.h"
#include "labour/rule_set.h"

#include <QJsonObject>

namespace homeward {

/// Every rule of the rulebook, so that a later change to a preset cannot alter what is saved.
QJsonObject rulesJson(const labour::RuleSet& rules);

/// A rule that the node leaves out has the preset's value, unless it is newer than the file's format: then it
/// is off. Throws Refusal at a value that makes no sense.
labour::RuleSet readRules(const JsonNode& node, int format);

/// The same for a roster, whose preset may have to be told from its values and its project's.
labour::RuleSet readRosterRules(const JsonNode& node, int format, const labour::RuleSet& ofProject);

} // namespace homeward
