#include "ui/roster/roster_timeline.h"

#include "text/time_words.h"
#include "text/translate.h"
#include "ui/drawing/leg_bar.h"
#include "ui/drawing/time_axis.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace homeward::ui {

RosterTimeline::RosterTimeline(RosterEditor& editor) : editor_(editor) {
    setAccessibleName(Text::tr("Timeline"));
    const auto follow = [this] {
        setSpan({Minutes(0), (editor_.report() ? editor_.report()->roster().days + 1 : 1) * oneDay});
    };
    connect(&editor, &RosterEditor::changed, this, follow);
    connect(&editor, &RosterEditor::choiceChanged, viewport(), qOverload<>(&QWidget::update));
    QMetaObject::invokeMethod(this, follow, Qt::QueuedConnection);
}

QRectF RosterTimeline::plot() const {
    return QRectF(viewport()->rect())
        .adjusted(fontMetrics().averageCharWidth() * 18, fontMetrics().height() + 10, -16, 0);
}

GanttFrame RosterTimeline::frame() const {
    return {plot(), scale(), fontMetrics().height() + 8.0, static_cast<double>(verticalScrollBar()->value())};
}

double RosterTimeline::contentHeight() const {
    return editor_.report() ? static_cast<double>(editor_.report()->crews().size()) * frame().rowHeight : 0;
}

Minutes RosterTimeline::sinceStart(Moment moment) const {
    const roster::Roster& roster = editor_.report()->roster();
    return roster.network.zones[placeAt(Terminal::A)].toLocal(moment) - roster.start;
}

std::optional<Minutes> RosterTimeline::selectedTime() const {
    return editor_.chosen()
               ? std::optional(sinceStart(editor_.report()->roster().roundTrips[*editor_.chosen()].departs()))
               : std::nullopt;
}

std::optional<roster::CrewId> RosterTimeline::crewAt(QPointF point) const {
    const int row = frame().rowAt(point.y());
    return editor_.report() && point.y() >= plot().top() && row < std::ssize(editor_.report()->crews())
               ? std::optional(editor_.report()->crews()[row])
               : std::nullopt;
}

std::optional<int> RosterTimeline::roundTripAt(QPointF point) const {
    const auto crew = crewAt(point);
    for (const int index : crew ? editor_.report()->totals(*crew).roundTrips : std::vector<int>()) {
        const roster::RosteredRoundTrip& roundTrip = editor_.report()->roster().roundTrips[index];
        if (point.x() >= scale().x(sinceStart(roundTrip.departs())) - 1 &&
            point.x() <= scale().x(sinceStart(roundTrip.arrives())) + 1) {
            return index;
        }
    }
    return std::nullopt;
}

QString RosterTimeline::tooltipAt(QPointF point) const {
    const auto roundTrip = roundTripAt(point);
    return roundTrip ? editor_.tooltipOf(*roundTrip) : QString();
}

void RosterTimeline::paintCrew(QPainter& painter, int row) const {
    const RosterReport& report = *editor_.report();
    const GanttFrame place = frame();
    const roster::CrewId crew = report.crews()[row];
    const auto between = [&](Moment first, Moment last, double inset) {
        return QRectF(QPointF(place.scale.x(sinceStart(first)), place.top(row) + inset),
                      QPointF(place.scale.x(sinceStart(last)), place.top(row + 1) - inset));
    };
    painter.setClipRect(QRectF(0, place.plot.top(), width(), place.plot.height()));
    painter.setPen(editor_.couldTake(crew) ? colours().good : colours().text);
    painter.drawText(
        QRectF(6, place.top(row), place.plot.left(), place.rowHeight), Qt::AlignVCenter,
        fontMetrics().elidedText((editor_.couldTake(crew) ? "✓ " : "    ") + report.crewName(crew),
                                 Qt::ElideRight, qRound(place.plot.left()) - 10));
    painter.setClipRect(place.plot);
    for (const DateRange dates :
         crew == roster::noCrew ? std::vector<DateRange>() : report.roster().crews[crew].datesOff()) {
        const Zone& zone = report.roster().network.zones[placeAt(Terminal::A)];
        painter.fillRect(between(zone.startOf(dates.first), zone.startOf(dates.end), 2) & place.plot,
                         QBrush(colours().muted, Qt::BDiagPattern));
    }
    for (const int index : report.totals(crew).roundTrips) {
        const roster::RosteredRoundTrip& roundTrip = report.roster().roundTrips[index];
        const QColor ink = editor_.hasBreach(index) || crew == roster::noCrew
                               ? colours().alert
                               : colours().ofDepot(roundTrip.depot);
        const QRectF whole = between(roundTrip.departs(), roundTrip.arrives(), 4);
        painter.fillRect(whole, colours().tint(ink, 0.3));
        for (const DatedLeg& leg : roundTrip.legs) {
            paintLeg(painter, between(leg.departs, leg.arrives, 4), leg, ink, colours());
        }
        painter.setPen(QPen(colours().text, 2));
        painter.drawText(QPointF(whole.right() + 1, whole.bottom() - 2),
                         QString(editor_.hasBreach(index) ? "!" : "") + (roundTrip.isLocked ? "●" : ""));
        if (index == editor_.chosen()) {
            painter.drawRect(whole.adjusted(-2, -2, 2, 2));
        }
    }
}

void RosterTimeline::paintEvent(QPaintEvent* /*event*/) {
    const auto& report = editor_.report();
    if (!report) {
        return;
    }
    QPainter painter(viewport());
    paintTimeAxis(
        painter, plot(), plot().top(), scale(),
        [&](int day) {
            return weekdayText(report->date(day).dayOfWeek() - 1) + ' ' +
                   QString::number(report->date(day).day());
        },
        colours());
    const int last = std::min(static_cast<int>(report->crews().size()) - 1, frame().rowAt(plot().bottom()));
    for (int row = frame().rowAt(plot().top()); row <= last; ++row) {
        paintCrew(painter, row);
    }
}

void RosterTimeline::mousePressEvent(QMouseEvent* event) {
    editor_.choose(roundTripAt(event->position()));
    viewport()->setCursor(editor_.chosen() && event->button() == Qt::LeftButton ? Qt::ClosedHandCursor
                                                                                : Qt::ArrowCursor);
}

void RosterTimeline::mouseReleaseEvent(QMouseEvent* event) {
    viewport()->unsetCursor();
    const auto crew = crewAt(event->position());
    if (event->button() == Qt::LeftButton && editor_.chosen() && crew &&
        *crew != editor_.report()->roster().roundTrips[*editor_.chosen()].crew) {
        editor_.give(*crew);
    }
}

void RosterTimeline::contextMenuEvent(QContextMenuEvent* event) {
    editor_.showMenu(event->globalPos());
}

} // namespace homeward::ui
