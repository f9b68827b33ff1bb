#pragma once

#include "ui/drawing/gantt_rows.h"
#include "ui/drawing/theme.h"

#include <QBrush>
#include <QPen>

#include <memory>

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

/// The parts of a round trip's bar, between its edges.
enum class BarPart { SignOn, Out, Layover, Back, SignOff };

struct BarLook {
    QPen pen;
    QBrush brush;
};

BarLook barLook(BarPart part, const QColor& depot, bool isRide, const Colours& colours);
bool isRide(const GanttRows& rows, const GanttRow& row, BarPart part);

inline constexpr std::array barParts{BarPart::SignOn, BarPart::Out, BarPart::Layover, BarPart::Back,
                                     BarPart::SignOff};

/// The bars of the Gantt chart. Only the rows that are asked for are drawn, so the cost does not grow with
/// the plan.
class GanttBars {
public:
    virtual ~GanttBars() = default;
    virtual void paint(QPainter& painter, const GanttRows& rows, const GanttFrame& frame, int firstRow,
                       int lastRow, const Colours& colours) = 0;
};

/// By Qt Charts if the program has it, and otherwise painted plainly.
std::unique_ptr<GanttBars> makeGanttBars();

/// The variable HOMEWARD_PLAIN_CHARTS turns it off, so that one build can test both ways.
bool usesQtCharts();

} // namespace homeward::ui
