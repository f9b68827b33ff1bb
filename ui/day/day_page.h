#pragma once

#include "ui/dates/date_changes.h"
#include "ui/day/cover_panel.h"
#include "ui/roster/roster_commands.h"

class QTabWidget;

namespace homeward::ui {

class BusList;
class NowPanel;
class SigningOnTable;
class RosterTimeline;
class StandingNotice;

/// One date of a roster, and the news of its morning.
class DayPage : public QWidget {
public:
    DayPage(RosterEditor& editor, RosterCommands& commands);

    void showDate(Date date);
    Date date() const { return date_; }

    /// Asks who and for how long, and then offers ways to cover the work.
    void reportIllness(roster::CrewId suggested);

    void findCover(const News& news);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QWidget* makeChart();
    QWidget* makeSide();
    void follow();
    void tick();
    void reportChange(AskDateChange* ask);
    void takeBack(const roster::Crew& crew);
    roster::CrewId chosenCrew() const;

    RosterEditor& editor_;
    RosterCommands& commands_;
    Date date_;
    Date today_; ///< When the page last looked, so that it can go on to the next at midnight.
    QLabel* title_;
    StandingNotice* notice_;
    RosterTimeline* timeline_;
    SigningOnTable* signingOn_;
    BusList* buses_;
    QTabWidget* views_ = nullptr;
    QWidget* noRoster_ = nullptr;
    QWidget* toRoster_ = nullptr;
    QWidget* steps_ = nullptr;
    QWidget* news_ = nullptr;
    QWidget* usual_ = nullptr; ///< What the side shows while no cover is being chosen.
    NowPanel* now_;
    CoverPanel* cover_;
};

} // namespace homeward::ui
