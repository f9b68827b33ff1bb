#pragma once

#include "ui/document/desk.h"
#include "ui/drawing/gantt_rows.h"

#include <QWidget>

class QSplitter;
class QTabWidget;

namespace homeward::ui {

class GanttView;
class TimetableView;

/// A company's lines and the timetables on the left; the summary, the tabs and the reasons on the right.
class LinesPage : public QWidget {
    Q_OBJECT

public:
    enum Tab { TimeAway, RoundTrips, Matrices, Diagram, Search, TradeOff, Company };

    explicit LinesPage(Desk& desk);

    QTabWidget& tabs() const { return *tabs_; }
    TimetableView& timetable(Terminal from) const { return *timetables_[from]; }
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
};

} // namespace homeward::ui
