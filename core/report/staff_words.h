#pragma once

#include "project/new_roster.h"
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

/// Empty, or a sentence that names the crews whose terms allow none of the work.
QString unmetTermsText(std::span<const roster::Crew> crews, std::span<const DatedRoundTrip* const> work,
                       const labour::RuleSet& rules, const Network& network);

template <typename RoundTrips>
std::vector<const DatedRoundTrip*> pointersTo(const RoundTrips& roundTrips) {
    std::vector<const DatedRoundTrip*> pointers;
    std::ranges::transform(roundTrips, std::back_inserter(pointers),
                           [](const DatedRoundTrip& each) { return &each; });
    return pointers;
}

/// Empty unless the contracts fall short of the work.
QString contractsText(const WeeklyHours& hours, bool hasDuties);

} // namespace homeward
