#pragma once

#include "ui/drawing/gantt_rows.h"
#include "ui/drawing/theme.h"

#include <QBrush>
#include <QGraphicsScene>

class QChart;
class QValueAxis;

namespace homeward::ui {

/// Where rows and times fall on a surface.
struct GanttFrame {
    QRectF plot;
    TimeScale scale;
    double rowHeight = 30;
    double scrolled = 0;

    double top(int row) const { return plot.top() + row * rowHeight - scrolled; }
    int rowAt(double y) const {
        return static_cast<int>(std::floor((y - plot.top() + scrolled) / rowHeight));
    }
};

inline TimeScale scaleToFit(const QRectF& plot, TimeSpan span) {
    return {plot.left(), static_cast<double>(span.first.count()), plot.width() / span.length()};
}

inline constexpr double barShare = 0.6;

QBrush passengerBrush(const Colours& colours, const QColor& depot);

/// The bars of the Gantt chart, as a stacked series of Qt Charts. Only the rows that are asked for are
/// charted, so the cost does not grow with the plan.
class GanttBars {
public:
    GanttBars();

    void paint(QPainter& painter, const GanttRows& rows, const GanttFrame& frame, int firstRow, int lastRow,
               const Colours& colours);

private:
    QGraphicsScene scene_;
    QChart* chart_;
    QValueAxis* timeAxis_;
    QValueAxis* rowAxis_;
};

} // namespace homeward::ui
