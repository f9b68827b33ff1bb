#pragma once

#include "network/zone.h"
#include "schedule/line.h"

#include <QDate>
#include <QString>

namespace homeward {

/// An IANA name such as Europe/Kyiv.
bool isKnownZone(const QString& zone);

/// How far the clock of `zone` is ahead of that of `reference`, at noon there on `date`. Zero unless both are
/// given, since one zone serves both terminals.
Minutes clockDifference(const QString& reference, const QString& zone, QDate date);

/// With its changes of the clocks on some dates. An empty name stands for the system's zone.
Zone zoneOver(const QString& name, DateRange dates);

} // namespace homeward
