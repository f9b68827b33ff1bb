#pragma once

#include "formats/json_node.h"
#include "project/project.h"

#include <QJsonObject>

namespace homeward {

/// Empty for a project that has no duties and no choices for them.
QJsonObject dutiesJson(const Project& project);

/// For a project that has its places. Throws Refusal.
void readDuties(const JsonNode& node, Project& project);

} // namespace homeward
