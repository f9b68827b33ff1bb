#pragma once

#include "report/crew_states.h"
#include "ui/roster/roster_commands.h"

#include <QWidget>

class QLabel;

namespace homeward::ui {

class CallCards;
class CallList;

/// Beside a date's timeline: what is uncovered, who is yet to be told of a change, and who is where.
class NowPanel : public QWidget {
public:
    NowPanel(const RosterCommands& commands, const std::function<void()>& findCover, CallCards* calls);

    /// The report's roster holds the date. There are `states` only if that is today.
    void showDay(const RosterReport& report, const Project& project, Date date,
                 const std::map<roster::CrewId, CrewState>& states);

private:
    QLabel* open_;
    QWidget* findCover_;
    QLabel* later_;
    CallCards* calls_;
    QWidget* toTell_ = nullptr;
    QLabel* whereTitle_;
    CallList* where_;
};

} // namespace homeward::ui
