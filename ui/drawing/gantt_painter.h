#pragma once

#include "ui/drawing/gantt_bars.h"

namespace homeward::ui {

/// Paints the whole Gantt chart, the same on the screen and in exports: axis, bars, names and legend.
class GanttPainter {
public:
    /// What is left for the bars of a chart that fills `area`.
    static QRectF plotIn(const QRectF& area, const GanttRows& rows, const QFont& font);

    /// `selected` lists round trips, rising.
    void paint(QPainter& painter, const QRectF& area, const GanttRows& rows, const GanttFrame& frame,
               const std::vector<int>& selected, const Colours& colours);

private:
    std::unique_ptr<GanttBars> bars_ = makeGanttBars();
};

} // namespace homeward::ui
