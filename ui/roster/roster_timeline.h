#pragma once

#include "ui/common/time_canvas.h"
#include "ui/drawing/gantt_bars.h"
#include "ui/roster/roster_rows.h"

namespace homeward::ui {

/// Each crew's time away and at home, over the whole roster or on one date, on the clock of the first place.
/// A round trip is dragged to another row.
class RosterTimeline : public TimeCanvas {
public:
    explicit RosterTimeline(RosterEditor& editor);

    /// One date alone, with a few words beside each crew.
    void showDay(Date date, std::map<roster::CrewId, QString> notes);
    /// A roster that might be, with the crews that it changes. Nothing in it can be moved. Null ends it.
    void preview(std::shared_ptr<const RosterReport> report, std::set<roster::CrewId> touched = {});

    /// The one that was last pointed at, or noCrew.
    roster::CrewId currentCrew() const;
    QPoint pointOf(roster::CrewId crew, Moment moment) const;

protected:
    QRectF plot() const override;
    double contentHeight() const override;
    std::optional<Minutes> selectedTime() const override;
    QString tooltipAt(QPointF point) const override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Row : RosterRow {
        roster::Work work = {}; ///< In sight. Uncovered round trips take as many rows as keep them apart.
    };

    void layOut();
    GanttFrame frame() const;
    int nameWidth() const;
    DateRange dates() const;
    Minutes sinceStart(Moment moment) const;
    double xOf(Moment moment) const { return scale().x(sinceStart(moment)); }
    std::optional<int> rowAt(QPointF point) const;
    std::optional<int> roundTripAt(QPointF point) const;
    void chooseIn(int row, std::optional<int> roundTrip);

    // In timeline_painting.cpp.
    QRectF barOf(int row, Interval time, double inset) const;
    void paintName(QPainter& painter, int row) const;
    void paintDuty(QPainter& painter, int row) const;
    void paintWork(QPainter& painter, int row) const;
    void paintNow(QPainter& painter) const;

    RosterEditor& editor_;
    std::shared_ptr<const RosterReport> shown_;
    std::shared_ptr<const RosterReport> preview_;
    std::set<roster::CrewId> touched_;
    std::optional<Date> day_;
    std::map<roster::CrewId, QString> notes_;
    std::vector<Row> rows_;
    int current_ = -1;
    std::optional<int> draggedTo_;
};

} // namespace homeward::ui
