#pragma once

#include "formats/json_node.h"
#include "roster/roster.h"

#include <QJsonObject>

// Round trips in a project file. One of a single line is a leg out and a leg back, or a stranded run. One of
// a company is a list of legs.

namespace homeward {

QString momentText(Moment moment);
Moment readMoment(const JsonNode& node);

QJsonObject storedJson(const DatedRoundTrip& roundTrip, bool isOfCompany);

/// `roster` has its dates and its network.
DatedRoundTrip readRoundTrip(const JsonNode& node, const roster::Roster& roster, bool isOfCompany);

} // namespace homeward
