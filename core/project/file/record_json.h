#pragma once

#include "formats/json_node.h"
#include "project/file/shape.h"
#include "project/project.h"

#include <QJsonObject>

namespace homeward {

/// The keys `record` and `named_dates`, where the project has any.
void putRecord(QJsonObject& root, const Project& project, const FileShape& shape);

/// Throws Refusal.
void readRecord(const JsonNode& root, const FileShape& shape, Project& project);

} // namespace homeward
