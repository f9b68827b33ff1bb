#pragma once

#include "formats/json_node.h"
#include "project/file/shape.h"
#include "roster/roster.h"

#include <QJsonObject>

// Round trips spelled out as lists of legs. Where a file has terminals, they are a leg out and a leg back.

namespace homeward {

QString momentText(Moment moment);
Moment readMoment(const JsonNode& node);

QJsonValue depotJson(DepotId depot, const FileShape& shape);
DepotId readDepot(const JsonNode& node, const FileShape& shape);

QJsonObject storedJson(const DatedRoundTrip& roundTrip, const FileShape& shape);

/// `roster` has its dates and its network.
DatedRoundTrip readRoundTrip(const JsonNode& node, const roster::Roster& roster, const FileShape& shape);

/// Adds nothing where only the sum of a leg's breaks is known.
void putPlacedBreaks(QJsonObject& json, const DatedLeg& leg);

/// For a leg that has its times and the sum of its breaks.
void readPlacedBreaks(const JsonNode& node, DatedLeg& leg);

/// Its route, its bus and the rest of its trip, where it has them.
void putLegDetails(QJsonObject& json, const DatedLeg& leg);
void readLegDetails(const JsonNode& node, int places, DatedLeg& leg);

/// What a leg has however it is stored: its breaks, its details and its id in a feed.
void putLegBody(QJsonObject& json, const DatedLeg& leg);

/// Without its date, and with times from the departure, so that it serves every date of the duty.
QJsonObject dutyLabelJson(const DatedRoundTrip& roundTrip);
DutyLabel readDutyLabel(const JsonNode& node);
/// Gives a round trip the label of a duty that was read from the file.
void labelAs(DatedRoundTrip& roundTrip, DutyLabel label, Date date);

} // namespace homeward
