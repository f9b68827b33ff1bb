#pragma once

#include "project/planning.h"

class QWidget;

namespace homeward::ui {

/// A change to the runs of one date, which the rosters are yet to follow.
struct DateChange {
    QString name; ///< Completes "Undo …".
    Project after;
    QString news = {}; ///< Such as "Will not run: 101".
    std::vector<ChangedRun> runs = {};
};

/// Gives nothing if the user thinks better of it. The timetables must have no fault.
using AskDateChange = std::optional<DateChange>(QWidget* parent, const Project& project, Date date);

AskDateChange askToCancel;
AskDateChange askToAdd;
AskDateChange askToRetime;

} // namespace homeward::ui
