#pragma once

#include "formats/json_node.h"
#include "project/project.h"

#include <QJsonObject>

// Where a project's trips came from, and the routes that came with them, as its file holds it.

namespace homeward {

/// `json` and `node` are the file's `company`, or its `line`.
void putFeed(QJsonObject& json, const Project& project);
void readFeed(const JsonNode& node, Project& project);

} // namespace homeward
