#include "ui/drawing/gantt_bars.h"

#include <QBarSet>
#include <QChart>
#include <QGraphicsLayout>
#include <QHorizontalStackedBarSeries>
#include <QPainter>
#include <QValueAxis>

namespace homeward::ui {
namespace {

constexpr int partCount = 5;
constexpr int outPart = 1;
constexpr int layoverPart = 2;
constexpr int backPart = 3;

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

/// A set has one look, so each part of a round trip needs one for each depot, and for riding.
QBarSet* makeSet(int part, const QColor& depot, bool isRide, const Colours& colours) {
    auto* set = new QBarSet({});
    const bool isLeg = part == outPart || part == backPart;
    // A pen with round joins gives the bar round corners.
    set->setPen(isLeg ? QPen(depot, isRide ? 1.5 : 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin)
                      : QPen(Qt::transparent, 0));
    set->setBrush(!isLeg   ? stripe(colours.tint(depot, part == layoverPart ? 0.24 : 0.55))
                  : isRide ? passengerBrush(colours, depot)
                           : QBrush(depot));
    return set;
}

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

    for (int part = 0; part < partCount; ++part) {
        for (const Terminal depot : terminals) {
            for (const bool isRide : {false, true}) {
                const QList<qreal> values = valuesOf([&](const GanttRow& row) {
                    const auto passenger = rows.tripOf(row).passenger;
                    const bool rides = (part == outPart && passenger == depot) ||
                                       (part == backPart && passenger == other(depot));
                    return row.depot == depot && rides == isRide ? row.edges.at(part + 1) - row.edges.at(part)
                                                                 : Minutes(0);
                });
                if (values.count(0) < values.size()) {
                    sets << makeSet(part, colours.depot[depot], isRide, colours);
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

} // namespace

QBrush passengerBrush(const Colours& colours, const QColor& depot) {
    QLinearGradient hatch(0, 0, 4, 4);
    hatch.setSpread(QGradient::RepeatSpread);
    const QColor line = colours.tint(depot, 0.3);
    hatch.setStops({{0, line}, {0.3, line}, {0.4, colours.card}, {0.9, colours.card}, {1, line}});
    return hatch;
}

GanttBars::GanttBars() : chart_(new QChart), timeAxis_(new QValueAxis), rowAxis_(new QValueAxis) {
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

void GanttBars::paint(QPainter& painter, const GanttRows& rows, const GanttFrame& frame, int firstRow,
                      int lastRow, const Colours& colours) {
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

} // namespace homeward::ui
