#pragma once

#include "dispatch/lateness.h"
#include "project/project.h"
#include "roster/shifts.h"

namespace homeward {

// What really happened. None of these changes a timetable, or who works. Those that read text throw Refusal.

struct RealTimes {
    QString begins = {}; ///< As readRealTime() takes them.
    QString ends = {};
    QString note = {};
};

/// With no arrival, the run is as late there as it left.
roster::RunFact readRunFact(const RealTimes& typed, const DatedLeg& planned, const Network& network);

/// An empty fact takes the run out of the record.
void recordRun(Project& project, const DatedLeg& planned, const roster::RunFact& fact);

roster::RunFact factOf(const roster::Timeline& rosters, const DatedLeg& planned);

void holdRuns(Project& project, const std::vector<Hold>& holds);

/// `shift` is of the roster at an index. Empty texts take back what was recorded.
void recordShift(Project& project, int index, const roster::Shift& shift, const RealTimes& typed);

void tickShift(Project& project, const roster::Shift& shift, bool hasSignedOn);

/// What is recorded of both its ends.
roster::ShiftFact factOf(const roster::Timeline& rosters, const roster::Shift& shift);

void giveReason(Project& project, const std::vector<StoredBreach>& breaches, const QString& reason);

QString reasonFor(const roster::Roster& roster, const roster::Breach& breach);

} // namespace homeward
