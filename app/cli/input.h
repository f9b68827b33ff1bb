#pragma once

#include "cli/call.h"
#include "import/sheets/trips.h"
#include "project/line_view.h"
#include "project/project.h"

namespace homeward::cli {

/// The project that a call's files and flags describe, whatever their kind. Flags override a project file.
/// Throws Refusal.
Project loadProject(const Call& call, Directions needed = Directions::Both);

/// For a subcommand about one line: a company must have only one, or be given --from and --to. That line
/// is then the one that the project shows.
Project loadLine(const Call& call);

/// Also refuses a project that cannot be planned, and warns of its trips.
Request plannableRequest(const Call& call, const Project& project, LineId line);

/// Warns of the pins that were set aside.
Solution solveProject(const Call& call, const Project& project, LineId line);

/// For subcommands that found nothing because no plan exists: says why on standard error.
int explainNoPlan(const Call& call, const Solution& solution);

/// Adds the keys of `solve` but for the round trips: the status, the period, the figures and the proof.
QJsonObject withStatus(QJsonObject json, const Solution& solution);

std::optional<QDate> dateOf(const Call& call, const QString& flag);
assignment::Search searchOf(const Call& call);
std::optional<Objective> objectiveOf(const Call& call);

/// Throws Refusal if one of the files is a feed.
void refuseFeeds(const Call& call);

/// Throws Refusal if there are any, each with the name of the input.
void refuseInput(const Call& call, const QStringList& causes);

} // namespace homeward::cli
