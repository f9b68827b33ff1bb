#pragma once

#include "project/line_view.h"
#include "text/dates.h"
#include "ui/document/document.h"
#include "ui/document/planner.h"
#include "ui/document/selection.h"

namespace homeward::ui {

/// What all views share. They never talk to each other.
struct Desk {
    Desk() { QObject::connect(&document, &Document::otherLineShown, &selection, &Selection::clear); }

    Document document{[this] { return now(); }};
    Planner planner{document};
    Selection selection;
    std::function<QDateTime()> clock = [] { return QDateTime::currentDateTime(); };

    const Project& project() const { return document.project(); }
    // The line in view.
    const ProjectLine& line() const { return document.line(); }
    const Timetable& trips(Terminal from) const { return directionFrom(line(), from).trips; }
    DirectionId direction(Terminal from) const { return directionId(line(), from); }
    ByTerminal<QString> names() const { return terminalNames(project(), line().id); }

    Moment now() const { return fromQDateTime(clock()); }
    /// On the clock of the company's first place, once a roster knows it.
    Date today() const {
        return project().rosters.empty() ? fromQDate(clock().date())
                                         : project().rosters.back().network.zones[PlaceId()].dateAt(now());
    }
};

} // namespace homeward::ui
