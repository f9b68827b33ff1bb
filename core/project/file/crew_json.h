#pragma once

#include "formats/json_node.h"
#include "project/file/shape.h"
#include "roster/crew.h"

#include <QJsonObject>

namespace homeward {

QJsonObject crewJson(const roster::Crew& crew, const FileShape& shape);
roster::Crew readCrew(const JsonNode& node, const FileShape& shape);

/// As dateSetKey() writes them.
DateSet readDateSet(const JsonNode& node);

} // namespace homeward
