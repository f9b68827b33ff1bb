#pragma once

#include "cli/call.h"
#include "project/project.h"

// The flags that `roster`, `repair`, `rota` and `record` share.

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

} // namespace homeward::cli
