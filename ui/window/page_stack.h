#pragma once

#include "ui/roster/roster_commands.h"

#include <QStackedWidget>

namespace homeward::ui {

class DayPage;
class DutiesPage;
class LinesPage;
class RotaPage;

/// The pages, and what those about the roster share.
class PageStack : public QStackedWidget {
public:
    enum Page { Lines, Duties, Rota, Crews, Month, Day };
    static QString title(int page);

    explicit PageStack(Desk& desk);

    /// With the focus in it.
    void open(int page);

    LinesPage& lines() const { return *lines_; }
    DutiesPage& duties() const { return *duties_; }
    RotaPage& rota() const { return *rota_; }
    DayPage& day() const;
    RosterEditor& editor() const { return *editor_; }
    RosterCommands& commands() const { return *commands_; }

    /// What a dispatcher does after the page in view.
    struct Step {
        QString text; ///< Empty if there is nothing yet.
        Page page = Lines;
    };
    Step nextStep() const;

private:
    RosterEditor* editor_;
    RosterCommands* commands_;
    LinesPage* lines_;
    DutiesPage* duties_;
    RotaPage* rota_;
};

} // namespace homeward::ui
