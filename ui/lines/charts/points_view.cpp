#include "ui/lines/charts/points_view.h"

#include "text/time_words.h"
#include "ui/common/widgets.h"
#include "ui/drawing/gantt_bars.h"
#include "ui/lines/charts/charted_points.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace homeward::ui {
namespace {

class PaintedPoints : public PointsView {
public:
    QPoint positionOf(QPointF point) const override {
        const auto share = [](const Axis& axis, double value) {
            return (value - axis.least) / (axis.most - axis.least);
        };
        return QPointF(plot().left() + plot().width() * share(chart().across, point.x()),
                       plot().bottom() - plot().height() * share(chart().up, point.y()))
            .toPoint();
    }

protected:
    void redraw() override { update(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        if (chart().points.isEmpty()) {
            return;
        }
        QPainter painter(this);
        paintAxes(painter);
        painter.setRenderHint(QPainter::Antialiasing);
        QPolygon line;
        for (const QPointF point : chart().points) {
            line << positionOf(point);
        }
        painter.setPen(QPen(colours().tint(colours().depot.a, 0.4), 2));
        painter.drawPolyline(line);
        painter.setPen(colours().card);
        painter.setBrush(colours().depot.a);
        for (const QPoint point : std::as_const(line)) {
            painter.drawEllipse(QPointF(point), pointSize / 2, pointSize / 2);
        }
        if (chart().marked) {
            constexpr double half = markSize / 2;
            painter.setBrush(colours().stress);
            painter.drawPolygon(QPolygonF({{0, -half}, {half, 0}, {0, half}, {-half, 0}})
                                    .translated(positionOf(*chart().marked)));
        }
    }

private:
    QRectF plot() const {
        int widest = 0;
        for (const auto& [value, text] : chart().up.ticks) {
            widest = std::max(widest, fontMetrics().horizontalAdvance(text));
        }
        const int line = fontMetrics().height();
        return rect().adjusted(widest + 2 * line + 8, 10, -24, -3 * line);
    }

    void paintAxes(QPainter& painter) const {
        const QRectF area = plot();
        const double line = fontMetrics().height();
        const auto write = [&](const QRectF& box, int alignment, const QString& text) {
            painter.setPen(colours().muted);
            painter.drawText(box, alignment | Qt::TextDontClip, text);
            painter.setPen(colours().border);
        };
        for (const auto& [value, text] : chart().across.ticks) {
            const double x = positionOf({value, 0}).x();
            write({x, area.bottom() + 4, 0, line}, Qt::AlignCenter, text);
            painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        }
        for (const auto& [value, text] : chart().up.ticks) {
            const double y = positionOf({0, value}).y();
            write({0, y, area.left() - 6, 0}, Qt::AlignRight | Qt::AlignVCenter, text);
            painter.drawLine(QLineF(area.left(), y, area.right(), y));
        }
        write({area.left(), area.bottom() + 1.5 * line, area.width(), line}, Qt::AlignCenter,
              chart().across.title);
        painter.drawPolyline(QPolygonF({area.topLeft(), area.bottomLeft(), area.bottomRight()}));
        painter.save();
        painter.rotate(-90);
        write({-area.bottom(), 4, area.height(), line}, Qt::AlignCenter, chart().up.title);
        painter.restore();
    }
};

} // namespace

PointsView::Axis PointsView::axisFor(const QString& title, double least, double most, bool isLength) {
    const double spare = std::max(isLength ? 5.0 : 0.7, (most - least) * 0.1);
    qint64 step = isLength ? 5 : 1;
    for (const qint64 larger : {10, 15, 30, 60, 120, 240, 480, 1200, 2400, 6000, 12'000, 60'000, 600'000}) {
        if ((most - least + 2 * spare) / static_cast<double>(step) > 6) {
            step = larger;
        }
    }
    Axis axis{title, least - spare, most + spare};
    for (qint64 tick = (std::max<qint64>(0, qRound64(axis.least)) / step + 1) * step;
         static_cast<double>(tick) < axis.most; tick += step) {
        axis.ticks.emplace_back(static_cast<double>(tick),
                                isLength ? lengthText(Minutes(tick)) : QString::number(tick));
    }
    return axis;
}

bool PointsView::event(QEvent* event) {
    const auto pointAt = [&](QPoint position) {
        const auto distance = [&](QPointF point) { return (positionOf(point) - position).manhattanLength(); };
        const auto nearest = std::ranges::min_element(chart().points, {}, distance);
        return nearest != chart().points.end() && distance(*nearest) <= pointSize
                   ? static_cast<int>(nearest - chart().points.begin())
                   : -1;
    };
    if (event->type() == QEvent::MouseButtonPress) {
        onClick(pointAt(static_cast<QMouseEvent*>(event)->pos()));
        return true;
    }
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const int index = pointAt(help->pos());
        QToolTip::showText(help->globalPos(), index < 0 ? QString() : plainTooltip(chart_.tips.value(index)),
                           this);
        return true;
    }
    return QWidget::event(event);
}

PointsView* makePointsView() {
#if HOMEWARD_QT_CHARTS
    if (usesQtCharts()) {
        return makeChartedPoints();
    }
#endif
    return new PaintedPoints;
}

} // namespace homeward::ui
