#pragma once

#include "report/roster_report.h"

namespace homeward {

/// Their names, each with its staff number where two are alike.
std::vector<QString> crewLabels(const std::vector<roster::Crew>& crews);

QString wayTitle(roster::Way way);

/// How the plan was chosen and what the shortest would take, the bound for any plan, and the wishes that were
/// met.
QStringList staffLines(const RosterReport& report);

/// "3 more crews in Alder, 1 fewer in Brook", or that nothing changes.
QString needChangeText(const std::map<DepotId, int>& before, const std::map<DepotId, int>& after,
                       const ById<DepotId, QString>& depots);

/// "Alder 3 · Brook 12".
QString needText(const std::map<DepotId, int>& crews, const ById<DepotId, QString>& depots);

/// The changes in all, the moves, the crews that they touch, and what is left uncovered.
QString repairText(const std::vector<roster::Change>& changes, const RosterReport& repaired);

/// A heading for each crew that is touched, with its changes under it.
QStringList changesByCrew(const std::vector<roster::Change>& changes, const RosterReport& repaired);

} // namespace homeward
