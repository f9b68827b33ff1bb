#include "ui/drawing/charted_bars.h"

#include <QBarSet>
#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QHorizontalStackedBarSeries>
#include <QPainter>
#include <QValueAxis>

namespace homeward::ui {
namespace {

/// Charts count categories upward, so the last row comes first.
QHorizontalStackedBarSeries* makeSeries(const GanttRows& rows, int firstRow, int lastRow,
                                        const Colours& colours) {
    const auto valuesOf = [&](auto length) {
        QList<qreal> values;
        for (int index = lastRow; index >= firstRow; --index) {
            values << (rows.rows[index].isHeading() ? 0
                                                    : static_cast<qreal>(length(rows.rows[index]).count()));
        }
        return values;
    };
    auto* blank = new QBarSet({});
    blank->setPen(QPen(Qt::transparent, 0));
    blank->setBrush(Qt::transparent);
    blank->append(valuesOf([&](const GanttRow& row) { return row.edges[0] - rows.span.first; }));
    QList<QBarSet*> sets{blank};

    // A set has one look, so each part of a round trip needs one for each depot, and for riding.
    for (const BarPart part : barParts) {
        for (const Terminal depot : terminals) {
            for (const bool rides : {false, true}) {
                const QList<qreal> values = valuesOf([&](const GanttRow& row) {
                    const int edge = static_cast<int>(part);
                    return row.depot == depot && rides == isRide(rows, row, part)
                               ? row.edges.at(edge + 1) - row.edges.at(edge)
                               : Minutes(0);
                });
                if (values.count(0) < values.size()) {
                    const BarLook look = barLook(part, colours.depot[depot], rides, colours);
                    sets << new QBarSet({});
                    sets.back()->setPen(look.pen);
                    sets.back()->setBrush(look.brush);
                    sets.back()->append(values);
                }
            }
        }
    }
    auto* series = new QHorizontalStackedBarSeries;
    series->append(sets);
    series->setBarWidth(barShare);
    return series;
}

class ChartedBars : public GanttBars {
public:
    ChartedBars() : chart_(new QChart), timeAxis_(new QValueAxis), rowAxis_(new QValueAxis) {
        scene_.setItemIndexMethod(QGraphicsScene::NoIndex);
        scene_.addItem(chart_);
        chart_->setBackgroundVisible(false);
        chart_->legend()->hide();
        chart_->setMargins({});
        chart_->layout()->setContentsMargins(0, 0, 0, 0);
        chart_->addAxis(timeAxis_, Qt::AlignTop);
        chart_->addAxis(rowAxis_, Qt::AlignLeft);
        timeAxis_->hide();
        rowAxis_->hide();
    }

    void paint(QPainter& painter, const GanttRows& rows, const GanttFrame& frame, int firstRow, int lastRow,
               const Colours& colours) override {
        const QRectF target(frame.plot.left(), frame.top(firstRow), frame.plot.width(),
                            (lastRow - firstRow + 1) * frame.rowHeight);
        const QRectF area({0, 0}, target.size());
        chart_->removeAllSeries();
        chart_->setMinimumSize(1, 1);
        chart_->setGeometry(area);
        chart_->setPlotArea(area);
        chart_->layout()->activate();

        QHorizontalStackedBarSeries* series = makeSeries(rows, firstRow, lastRow, colours);
        chart_->addSeries(series);
        series->attachAxis(timeAxis_);
        series->attachAxis(rowAxis_);
        const auto zero = static_cast<double>(rows.span.first.count());
        timeAxis_->setRange(frame.scale.minutesAt(target.left()) - zero,
                            frame.scale.minutesAt(target.right()) - zero);
        rowAxis_->setRange(-0.5, lastRow - firstRow + 0.5);
        chart_->layout()->activate();
        scene_.render(&painter, target, area, Qt::IgnoreAspectRatio);
    }

private:
    QGraphicsScene scene_;
    QChart* chart_;
    QValueAxis* timeAxis_;
    QValueAxis* rowAxis_;
};

} // namespace

std::unique_ptr<GanttBars> makeChartedBars() {
    return std::make_unique<ChartedBars>();
}

} // namespace homeward::ui
