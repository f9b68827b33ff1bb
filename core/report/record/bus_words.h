#pragma once

#include "report/roster_report.h"

namespace homeward {

/// Those that begin on some of the report's dates.
std::vector<roster::BusWork> busWorkOn(const RosterReport& report, DateRange dates);

/// "Block 3", or the trip or the hire that it begins with.
QString blockText(const RosterReport& report, const roster::BusWork& work);

/// "05:50–19:20".
QString blockTimesText(const RosterReport& report, const roster::BusWork& work);

/// Empty, or a sentence on the work for which no bus is left. Without a list of buses there is none.
QStringList busShortages(const RosterReport& report, DateRange dates);

/// The buses of a shift in their order, or its blocks where no buses are listed.
QString busesText(const RosterReport& report, const roster::Shift& shift,
                  std::span<const roster::BusWork> work);

} // namespace homeward
