#include "ui/lines/charts/loop_chart.h"

#include "project/project_dates.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/trip_words.h"
#include "ui/drawing/leg_bar.h"
#include "ui/drawing/theme.h"
#include "ui/drawing/time_axis.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace homeward::ui {
namespace {

QString loopTripLabel(const ScheduledTrip& trip) {
    return tripLabel(QString::fromStdString(trip.name), QString::fromStdString(trip.route));
}

} // namespace

LoopChart::LoopChart(Desk& desk) : desk_(desk) {
    setAccessibleName(Text::tr("Trips"));
    connect(&desk.document, &Document::changed, this, &LoopChart::follow);
    connect(&desk.selection, &Selection::changed, viewport(), qOverload<>(&QWidget::update));
    follow();
}

bool LoopChart::isNeededFor(const Desk& desk) {
    return desk.project().hasTransfers &&
           desk.line().out().trips.isEmpty() != desk.line().back().trips.isEmpty();
}

void LoopChart::follow() {
    bars_.clear();
    days_.clear();
    if (!isNeededFor(desk_)) {
        return;
    }
    const ProjectLine& line = desk_.line();
    std::vector<ScheduledTrip> trips =
        scheduledTrips(desk_.project(), line.out().trips.isEmpty() ? line.back() : line.out());
    std::ranges::stable_sort(trips, {}, [](const ScheduledTrip& trip) {
        return std::tuple(-trip.calendar.days.count(), daysKey(trip.calendar.days), trip.departs);
    });
    std::vector<Minutes> freeFrom;
    TimeSpan span{oneDay, Minutes(0)};
    for (const ScheduledTrip& trip : trips) {
        const QString days = daysText(trip.calendar.days);
        int row = 0;
        while (row < days_.size() && (days_[row] != days || freeFrom[row] > trip.departs)) {
            ++row;
        }
        if (row == days_.size()) {
            days_ << days;
            freeFrom.emplace_back();
        }
        freeFrom[row] = trip.departs + trip.duration;
        span = {std::min(span.first, trip.departs - Minutes(20)),
                std::max(span.last, freeFrom[row] + Minutes(20))};
        bars_.push_back({trip, row});
    }
    setSpan(bars_.empty() ? TimeSpan() : span);
    viewport()->update();
}

QRectF LoopChart::plot() const {
    return QRectF(viewport()->rect())
        .adjusted(fontMetrics().averageCharWidth() * 16, fontMetrics().height() + 10, -10, 0);
}

QRectF LoopChart::boxOf(const Bar& bar) const {
    const double top = plot().top() + bar.row * rowHeight() - verticalScrollBar()->value();
    return {QPointF(scale().x(bar.trip.departs), top + 3),
            QPointF(scale().x(bar.trip.departs + bar.trip.duration) - 1, top + rowHeight() - 3)};
}

const LoopChart::Bar* LoopChart::barAt(QPointF point) const {
    const auto found =
        std::ranges::find_if(bars_, [&](const Bar& bar) { return (boxOf(bar) & plot()).contains(point); });
    return found == bars_.end() ? nullptr : &*found;
}

QString LoopChart::tooltipAt(QPointF point) const {
    const Bar* bar = barAt(point);
    return bar == nullptr ? QString()
                          : loopTripLabel(bar->trip) + " · " + clockText(bar->trip.departs) + "–" +
                                clockText(bar->trip.departs + bar->trip.duration);
}

void LoopChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    paintTimeAxis(painter, plot(), plot().top(), scale(), dayNamer(false), colours());
    painter.setClipRect(QRectF(0, plot().top(), width(), plot().height()));
    painter.setPen(colours().text);
    for (int row = 0; row < days_.size(); ++row) {
        const QRectF name(8, plot().top() + row * rowHeight() - verticalScrollBar()->value(),
                          plot().left() - 12, rowHeight());
        painter.drawText(name, Qt::AlignVCenter,
                         row > 0 && days_[row - 1] == days_[row] ? QString() : days_[row]);
    }
    painter.setClipRect(plot());
    const auto& chosen = desk_.selection.trip(desk_.selection.lead());
    for (const Bar& bar : bars_) {
        const bool isChosen = chosen && chosen->trip == bar.trip.id;
        paintLeg(painter, boxOf(bar), DatedLeg::Kind::Drive, loopTripLabel(bar.trip),
                 isChosen ? colours().depot.b : colours().depot.a, colours());
    }
}

void LoopChart::mousePressEvent(QMouseEvent* event) {
    if (const Bar* bar = barAt(event->position())) {
        desk_.selection.chooseTrip(originOf(desk_.line(), bar->trip.id).value(),
                                   {bar->trip.id, std::nullopt});
    }
}

} // namespace homeward::ui
