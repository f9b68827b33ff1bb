#pragma once

#include "ui/roster/roster_commands.h"

#include <QWidget>

class QLabel;

namespace homeward::ui {

/// Says when the roster on show no longer fits the project, and offers the repair. It is hidden otherwise.
class StandingNotice : public QWidget {
public:
    StandingNotice(RosterEditor& editor, const RosterCommands& commands);

    /// For its page to call while that is in sight, since the check pairs the roster's runs again.
    void follow();

private:
    struct Standing {
        Date start{};
        bool isStale = false;
        bool isOffPlan = false;
        bool harmsNext = false;
    };

    void showStanding();

    RosterEditor& editor_;
    QLabel* text_;
    QWidget* repair_;
    QWidget* name_;
    std::pair<Project, Date> checked_;
    Standing standing_;
    Job job_;
};

} // namespace homeward::ui
