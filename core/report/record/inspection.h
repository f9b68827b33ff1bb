#pragma once

#include "report/roster_report.h"

namespace homeward {

// The roster that an inspector asks for.

QStringList inspectionHeader();

/// A row for each date, from midnight to midnight at the crew's depot. Each kind of period has its times and
/// their sum.
QList<QStringList> inspectionRows(const RosterReport& report, roster::CrewId crew);

} // namespace homeward
