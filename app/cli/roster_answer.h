#pragma once

#include "cli/call.h"
#include "report/roster_report.h"

#include <QJsonArray>

// What `roster`, `repair` and `record` share.

namespace homeward::cli {

/// For the log.
Moment presentMoment();

/// At the last "=", since a name may have one of its own.
std::pair<QString, QString> partsOf(const QString& value);

/// Throws Refusal, under the name of a flag, if none holds the date.
const roster::Roster& rosterOn(const Project& project, const QString& flag, Date date);

roster::Way wayOf(const Call& call);

/// Those of --crews.
std::vector<roster::Crew> crewsIn(const Call& call, Project& project);

/// By its name, its staff number, or both as "Name (12)". Throws Refusal at one that is unknown or shared.
roster::CrewId crewCalled(const QString& flag, const QString& name, const roster::Roster& roster);

/// Null for a company, if the week has no trips one way, or if a stored roster must do without: it holds its
/// own times.
SolutionPtr planBeside(const Call& call, Project& project, DateRange dates, bool isStored);

struct RosterAnswer {
    const RosterReport& report;
    SolutionPtr plan;
    bool isCurrent = true;
    bool isStored = true; ///< Otherwise the project is yet to get the roster.

    /// Of a repair: they are the text in place of the roster, and are added to its JSON. They are printed
    /// even beside --output.
    std::optional<std::pair<QStringList, QJsonArray>> changes = {};
};

/// Gives the warnings, and writes the roster in the form that the call asks for.
void answerWith(const Call& call, Project project, const RosterAnswer& answer);

} // namespace homeward::cli
