#include "ui/drawing/gantt_bars.h"

#include "ui/drawing/charted_bars.h"

#include <QPainter>

namespace homeward::ui {
namespace {

/// All bars of a series are one height, so a thinner one is painted as a stripe.
QBrush stripe(const QColor& colour) {
    constexpr double gap = 0.14;
    QColor clear = colour;
    clear.setAlpha(0);
    QLinearGradient gradient(0, 0, 0, 1);
    gradient.setCoordinateMode(QGradient::ObjectBoundingMode);
    gradient.setStops({{gap, clear}, {gap + 0.01, colour}, {0.99 - gap, colour}, {1 - gap, clear}});
    return gradient;
}

class PaintedBars : public GanttBars {
public:
    void paint(QPainter& painter, const GanttRows& rows, const GanttFrame& frame, int firstRow, int lastRow,
               const Colours& colours) override {
        painter.save();
        painter.setClipRect(frame.plot, painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
        for (int index = firstRow; index <= lastRow; ++index) {
            const GanttRow& row = rows.rows[index];
            const double top = frame.top(index) + frame.rowHeight * (1 - barShare) / 2;
            for (const BarPart part : barParts) {
                const Minutes begins = row.edges.at(static_cast<int>(part));
                const Minutes ends = row.edges.at(static_cast<int>(part) + 1);
                if (row.isHeading() || begins == ends) {
                    continue;
                }
                const BarLook look =
                    barLook(part, colours.depot[row.depot], isRide(rows, row, part), colours);
                painter.setPen(look.pen);
                painter.setBrush(look.brush);
                painter.drawRect(QRectF(QPointF(frame.scale.x(begins), top),
                                        QPointF(frame.scale.x(ends), top + frame.rowHeight * barShare)));
            }
        }
        painter.restore();
    }
};

} // namespace

QBrush passengerBrush(const Colours& colours, const QColor& depot) {
    QLinearGradient hatch(0, 0, 4, 4);
    hatch.setSpread(QGradient::RepeatSpread);
    const QColor line = colours.tint(depot, 0.3);
    hatch.setStops({{0, line}, {0.3, line}, {0.4, colours.card}, {0.9, colours.card}, {1, line}});
    return hatch;
}

BarLook barLook(BarPart part, const QColor& depot, bool isRide, const Colours& colours) {
    if (part != BarPart::Out && part != BarPart::Back) {
        return {QPen(Qt::transparent, 0),
                stripe(colours.tint(depot, part == BarPart::Layover ? 0.24 : 0.55))};
    }
    // A pen with round joins gives the bar round corners.
    return {QPen(depot, isRide ? 1.5 : 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin),
            isRide ? passengerBrush(colours, depot) : QBrush(depot)};
}

bool isRide(const GanttRows& rows, const GanttRow& row, BarPart part) {
    const auto passenger = rows.tripOf(row).passenger;
    return (part == BarPart::Out && passenger == row.depot) ||
           (part == BarPart::Back && passenger == other(row.depot));
}

bool usesQtCharts() {
    return HOMEWARD_QT_CHARTS && !qEnvironmentVariableIsSet("HOMEWARD_PLAIN_CHARTS");
}

std::unique_ptr<GanttBars> makeGanttBars() {
#if HOMEWARD_QT_CHARTS
    if (usesQtCharts()) {
        return makeChartedBars();
    }
#endif
    return std::make_unique<PaintedBars>();
}

} // namespace homeward::ui
