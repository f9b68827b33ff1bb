#pragma once

#include "dispatch/cover.h"
#include "report/roster_report.h"

namespace homeward {

// The ways to cover some work, as the people to ring and what to tell them.

struct Call {
    QString crew;
    QStringList lines; ///< For each date: its whole shift, the work that it takes, and that it drops.
    std::optional<roster::Crew> who = {};

    /// To paste into a message.
    QString message() const;
};

/// One for each crew that is not absent on the date of its change. The most pressing comes first.
std::vector<Call> callsAbout(const RosterReport& report, const roster::CrewDays& had);
std::vector<Call> callsFor(const Cover& way, Project project);

/// "2 crews to ring".
QString coverTitle(const Cover& way);

/// What it leaves uncovered, and what it costs in standbys and days off.
QString coverCost(const Cover& way);

/// Why each crew that the best way does not ring cannot take the work that is open on the first such date, as
/// "Ada, Ben: Away from 06:00 to 14:00". Those that could, come first.
QStringList reasonsOfOthers(const Covers& covers, Project project);

/// The project's other rosters whose crews are yet to be told of changes, from a week before this one on.
std::vector<std::shared_ptr<const RosterReport>>
otherReportsWithChanges(const RosterReport& report, const Project& project, Date until = Date::max());

/// What is yet to be told of this roster, and of those that begin within two months of its end.
std::vector<Call> callsToMake(const RosterReport& report, const Project& project);

/// For the first few round trips that are uncovered and have yet to leave: the crews that come nearest to
/// taking each, with the rule that they would bend.
QStringList nearestMisses(const RosterReport& report, const roster::Timeline& others,
                          Moment now = Moment::min());

/// The same for those that are asked about, whenever they leave.
QStringList nearestMisses(const RosterReport& report, const roster::Timeline& others,
                          const std::function<bool(const DatedRoundTrip&)>& isAsked);

} // namespace homeward
