#pragma once

#include "report/duties/duty_report.h"

#include <QJsonObject>

namespace homeward {

QJsonObject dayDutiesJson(const DutyReport& report);

/// A header, and a row for each duty.
QList<QStringList> dutyRows(const DutyReport& report);

/// With only the day's trips, each with its block and its duties. Its timetables are the export that imports
/// again.
Project withBlocksAndDuties(Project project, const duties::Schedule& schedule);

} // namespace homeward
