#pragma once

#include "ui/document/desk.h"
#include "ui/drawing/gantt_rows.h"

#include <QWidget>

class QSplitter;
class QTabWidget;

namespace homeward::ui {

class GanttView;
class RosterView;
class TimetableView;

/// A company's lines and the timetables on the left; the summary, the tabs and the reasons on the right.
class Workspace : public QWidget {
    Q_OBJECT

public:
    enum Tab { TimeAway, RoundTrips, Matrices, Diagram, Search, TradeOff, Roster, Company };

    explicit Workspace(Desk& desk);

    QTabWidget& tabs() const { return *tabs_; }
    TimetableView& timetable(Terminal from) const { return *timetables_[from]; }
    RosterView& roster() const { return *roster_; }
    Alignment alignment() const;

    /// Moves the focus to the next of the two timetables and the open tab.
    void focusNextPane();

    void saveLayout() const;

Q_SIGNALS:
    void lineRequested();

private:
    QWidget* makeTimetable(Terminal from);
    QWidget* makeTimetables();
    QWidget* makeTabs();
    void followCompany();

    Desk& desk_;
    ByTerminal<TimetableView*> timetables_;
    QTabWidget* tabs_;
    GanttView* gantt_;
    RosterView* roster_;
};

} // namespace homeward::ui
