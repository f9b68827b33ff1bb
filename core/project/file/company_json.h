#pragma once

#include "formats/json_node.h"
#include "project/project.h"

#include <QJsonObject>

// A company's places, depots and travel table in a project file. A place is known by its index.

namespace homeward {

QJsonObject companyJson(const Company& company);
Company readCompany(const JsonNode& node);

QJsonArray endsJson(Ends ends);
Ends readEnds(const JsonNode& node, int places);

/// `depots` and `closed_depots`.
void putDepots(QJsonObject& json, const Network& network);
Network readDepots(const JsonNode& node, int places);

} // namespace homeward
