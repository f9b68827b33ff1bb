#pragma once

#include "report/duties/duty_report.h"

#include <QJsonArray>
#include <QJsonObject>

namespace homeward {

QJsonObject dayDutiesJson(const DutyReport& report);

/// A header, and a row for each duty.
QList<QStringList> dutyRows(const DutyReport& report);

/// With only the day's trips, each with its block and its duties. Its timetables are the export that imports
/// again.
Project withBlocksAndDuties(Project project, const duties::Schedule& schedule);

/// Each kind of day among the dates, with its dates and the JSON of the first. `effort` is for its bound.
/// Throws Refusal and Cancelled.
QJsonArray kindsOfDayJson(const Project& project, DateRange dates, double effort, const Watch& watch = {});

} // namespace homeward
