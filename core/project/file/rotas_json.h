#pragma once

#include "formats/json_node.h"
#include "project/project.h"

#include <QJsonObject>

namespace homeward {

QString rotaKindKey(rota::Kind kind);

/// What the project's crews work by, and its rotas. Empty for a project of round trips that has none.
QJsonObject rotasJson(const Project& project);
/// Throws Refusal.
void readRotas(const JsonNode& node, Project& project);

} // namespace homeward
