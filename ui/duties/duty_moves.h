#pragma once

#include "ui/duties/duty_rows.h"

namespace homeward::ui {

/// What a change by hand would do. It is judged and priced before anything changes.
struct DutyMove {
    QString undoName;
    std::optional<duties::DayPlan> plan = {}; ///< Nothing if it cannot be done.
    QString text = {};                        ///< Its price, or why not.
    QStringList breaches = {};                ///< That it adds.
};

/// Gives legs of a row to a duty, or with no name to a new one. From a bus's row, the bus with that name
/// takes the first leg and all that follows.
DutyMove judgeMove(const DutyReport& report, const DutyRow& from, std::span<const duties::Leg> legs,
                   const std::string& to);

/// Asks first if it breaks a rule, and says why if it cannot be done.
void applyMove(DutyPlanner& planner, const DutyMove& move, QWidget* parent);

} // namespace homeward::ui
