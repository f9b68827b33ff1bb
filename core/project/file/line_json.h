#pragma once

#include "formats/json_node.h"
#include "project/project.h"

#include <QJsonObject>
#include <QSet>

// A line's trips, pins and bans in a project file, where its first place is A and its second B.

namespace homeward {

QJsonObject lineJson(const Project& project, const ProjectLine& line);
void putOverrules(QJsonObject& json, const ProjectLine& line);

/// Into a line that has its places. `ids` are those of the trips that have been read, and gains the line's.
void readTrips(const JsonNode& node, ProjectLine& line, QSet<TripId>& ids);
void readOverrules(const JsonNode& node, ProjectLine& line);

} // namespace homeward
