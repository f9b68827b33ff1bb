#pragma once

#include "ui/charts/time_canvas.h"
#include "ui/drawing/gantt_bars.h"
#include "ui/roster/roster_editor.h"

namespace homeward::ui {

/// Each crew's time away and at home over the whole roster, on A's clock. A bar is dragged to another row.
class RosterTimeline : public TimeCanvas {
public:
    explicit RosterTimeline(RosterEditor& editor);

protected:
    QRectF plot() const override;
    double contentHeight() const override;
    std::optional<Minutes> selectedTime() const override;
    QString tooltipAt(QPointF point) const override;

    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    GanttFrame frame() const;
    Minutes sinceStart(Moment moment) const;
    std::optional<roster::CrewId> crewAt(QPointF point) const;
    std::optional<int> roundTripAt(QPointF point) const;
    void paintCrew(QPainter& painter, int row) const;

    RosterEditor& editor_;
};

} // namespace homeward::ui
