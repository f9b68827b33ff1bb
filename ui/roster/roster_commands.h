#pragma once

#include "ui/roster/roster_editor.h"

class QAction;

namespace homeward::ui {

/// What is done to a roster as a whole, for the menus and the pages. Each is enabled while it can be done.
class RosterCommands : public QObject {
    Q_OBJECT

public:
    explicit RosterCommands(RosterEditor& editor);

    QAction* const make;
    QAction* const repair;
    QAction* const replan;
    QAction* const print;
    QAction* const exportRoster;
    QAction* const exportHours;
    QAction* const exportCalendars;
    QAction* const forgetChanges;
    QAction* const nameCarried;
    QAction* const remove;
    QAction* const extras;
    QAction* const buses;
    QAction* const pay;
    QAction* const publish;
    QAction* const close; ///< Or open again.
    QAction* const history;

    /// While the Day is open, its date is the one to suggest for printing and for a new roster.
    std::optional<Date> dayInView;

Q_SIGNALS:
    void rosterMade();

private:
    QAction* add(const QString& text, const std::function<void()>& run);
    void enable();
    void makeRoster();
    /// Asks from when, and shows the changes before it makes them.
    void mend(bool plansAgain);

    RosterEditor& editor_;
    Desk& desk_;
};

} // namespace homeward::ui
