#pragma once

#include "project/project.h"

class QWidget;

// Questions about the runs of one date. The project's timetables must have no fault.

namespace homeward::ui {

struct DirectedTrip {
    DirectionId where;
    TripRow trip;
};

/// By line, direction and departure.
QList<DirectedTrip> tripsThatRun(const Project& project, Date date);

/// Empty if the user thought better of it.
QList<DirectedTrip> askRunsToCancel(QWidget* parent, const Project& project, Date date);

std::optional<DirectedTrip> askExtraRun(QWidget* parent, const Project& project, Date date);

/// Gives the trip with its new times.
std::optional<DirectedTrip> askRetimedRun(QWidget* parent, const Project& project, Date date);

} // namespace homeward::ui
