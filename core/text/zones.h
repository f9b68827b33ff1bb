#pragma once

#include "network/zone.h"
#include "schedule/week.h"

#include <QByteArrayList>
#include <QDate>
#include <QString>

namespace homeward {

QByteArrayList zoneNames();

/// An IANA name such as Europe/Kyiv.
bool isKnownZone(const QString& zone);

/// The IANA name of this computer's zone, or of one that keeps the same time.
QString systemZone();

/// A zone that has these offsets on some dates. Of several, it prefers this computer's, then those of its
/// country, and then those that agree longest. Empty if there is none.
QString zoneThatFits(const Zone& offsets, DateRange dates);

/// How far the clock of `zone` is ahead of that of `reference`, at noon there on `date`. Zero unless both are
/// given, since one zone serves both terminals.
Minutes clockDifference(const QString& reference, const QString& zone, QDate date);

/// With its changes of the clocks on some dates.
Zone zoneOver(const QString& name, DateRange dates);

} // namespace homeward
