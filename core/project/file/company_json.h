#pragma once

#include "formats/json_node.h"
#include "project/project.h"

#include <QJsonObject>

// A company's places, depots and travel table in a project file. A place is known by its index.

namespace homeward {

QJsonObject companyJson(const Project& project);
void readCompany(const JsonNode& node, Project& project);

/// Empty if the node has none.
QString readZoneName(const JsonNode& node);

QJsonArray endsJson(Ends ends);
Ends readEnds(const JsonNode& node, int places);

/// `depots` and `closed_depots`.
void putDepots(QJsonObject& json, const Network& network);
Network readDepots(const JsonNode& node, int places);

} // namespace homeward
