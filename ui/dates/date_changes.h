#pragma once

#include "project/project.h"

class QWidget;

namespace homeward::ui {

/// A change to the runs of one date, which the rosters are yet to follow.
struct DateChange {
    QString name; ///< Completes "Undo …".
    Project after;
    QString news = {};                    ///< Such as "Will not run: 101".
    std::vector<TripId> trips = {};       ///< Those that had a run on the date, and have none or another now.
    std::optional<TripId> successor = {}; ///< The trip that a retimed run now belongs to.
};

/// Gives nothing if the user thinks better of it. The timetables must have no fault.
using AskDateChange = std::optional<DateChange>(QWidget* parent, const Project& project, Date date);

AskDateChange askToCancel;
AskDateChange askToAdd;
AskDateChange askToRetime;

} // namespace homeward::ui
