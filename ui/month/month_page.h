#pragma once

#include "ui/roster/roster_commands.h"

#include <QStackedWidget>

class QLabel;

namespace homeward::ui {

class ConditionsOffer;
class MonthGrid;
class RosterDetails;
class StandingNotice;

/// The roster on show as a grid or a timeline or, while there is none, how to make one.
class MonthPage : public QStackedWidget {
public:
    MonthPage(RosterEditor& editor, const RosterCommands& commands);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeInvitation();
    QWidget* makeHead();
    QWidget* makeRoster();
    void follow();
    void showHead(const RosterReport& report);

    RosterEditor& editor_;
    const RosterCommands& commands_;
    QLabel* obstacle_;
    ConditionsOffer* offer_;

    QLabel* title_;
    std::array<QWidget*, 2> steps_{};
    QWidget* today_ = nullptr;
    QLabel* covered_;
    QLabel* lawful_;
    QLabel* figures_;
    QWidget* repair_;
    QLabel* standing_ = nullptr;
    QWidget* publish_ = nullptr;
    StandingNotice* notice_;
    MonthGrid* grid_;
    RosterDetails* details_;
    std::optional<bool> wantsDetails_; ///< Until the user says, they show if something is wrong.
};

} // namespace homeward::ui
