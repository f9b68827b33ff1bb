#include "ui/lines/charts/charted_points.h"

#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QBoxLayout>
#include <QCategoryAxis>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QScatterSeries>

namespace homeward::ui {
namespace {

QCategoryAxis* axisOf(const PointsView::Axis& given) {
    auto* axis = new QCategoryAxis;
    axis->setRange(given.least, given.most);
    axis->setStartValue(given.least - 1);
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    for (const auto& [value, text] : given.ticks) {
        axis->append(text, value);
    }
    axis->setTitleText(given.title.toHtmlEscaped());
    axis->setTitleBrush(colours().muted);
    axis->setLabelsColor(colours().muted);
    axis->setGridLineColor(colours().border);
    axis->setLinePenColor(colours().border);
    axis->setTruncateLabels(false);
    return axis;
}

QScatterSeries* markers(const QList<QPointF>& points, const QColor& colour, QScatterSeries::MarkerShape shape,
                        double size) {
    auto* series = new QScatterSeries;
    series->append(points);
    series->setMarkerShape(shape);
    series->setMarkerSize(size);
    series->setColor(colour);
    series->setBorderColor(colours().card);
    return series;
}

class ChartedPoints : public PointsView {
public:
    ChartedPoints() {
        view_->setRenderHint(QPainter::Antialiasing);
        view_->setFocusPolicy(Qt::NoFocus);
        view_->setAttribute(Qt::WA_TransparentForMouseEvents);
        view_->chart()->setBackgroundVisible(false);
        view_->chart()->legend()->hide();
        view_->chart()->setMargins({4, 10, 24, 4});
        view_->chart()->layout()->setContentsMargins(0, 0, 0, 0);
        setLayout(rowOf({view_}));
    }

    QPoint positionOf(QPointF point) const override {
        return view_->viewport()->mapTo(this, view_->mapFromScene(view_->chart()->mapToPosition(point)));
    }

protected:
    void redraw() override {
        QChart* drawn = view_->chart();
        drawn->removeAllSeries();
        for (QAbstractAxis* axis : drawn->axes()) {
            drawn->removeAxis(axis);
            delete axis;
        }
        if (chart().points.isEmpty()) {
            return;
        }
        QCategoryAxis* across = axisOf(chart().across);
        QCategoryAxis* up = axisOf(chart().up);
        drawn->addAxis(across, Qt::AlignBottom);
        drawn->addAxis(up, Qt::AlignLeft);
        auto* line = new QLineSeries;
        line->append(chart().points);
        line->setPen(QPen(colours().tint(colours().depot.a, 0.4), 2));
        QScatterSeries* all =
            markers(chart().points, colours().depot.a, QScatterSeries::MarkerShapeCircle, pointSize);
        QScatterSeries* mark =
            markers(chart().marked ? QList{*chart().marked} : QList<QPointF>(), colours().stress,
                    QScatterSeries::MarkerShapeRotatedRectangle, markSize);
        for (QXYSeries* series : std::initializer_list<QXYSeries*>{line, all, mark}) {
            drawn->addSeries(series);
            series->attachAxis(across);
            series->attachAxis(up);
        }
    }

private:
    QChartView* view_ = new QChartView;
};

} // namespace

PointsView* makeChartedPoints() {
    return new ChartedPoints;
}

} // namespace homeward::ui
