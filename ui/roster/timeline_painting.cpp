#include "report/shift_words.h"
#include "roster/standby.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "ui/drawing/leg_bar.h"
#include "ui/drawing/time_axis.h"
#include "ui/roster/roster_timeline.h"

#include <QPainter>

namespace homeward::ui {

using namespace roster;

QRectF RosterTimeline::barOf(int row, Interval time, double inset) const {
    const GanttFrame place = frame();
    return {QPointF(xOf(time.begins), place.top(row) + inset),
            QPointF(xOf(time.ends), place.top(row + 1) - inset)};
}

void RosterTimeline::paintName(QPainter& painter, int row) const {
    const GanttFrame place = frame();
    const QRectF line(4, place.top(row), viewport()->width() - 8, place.rowHeight);
    const CrewId crew = rows_[row].crew;
    if (const auto depot = rows_[row].heading) {
        paintHeading(painter, line, *shown_, *depot);
        return;
    }
    if (touched_.contains(crew) || (row == current_ && !preview_)) {
        painter.fillRect(line, colours().tint(colours().selected, 0.7));
    }
    const QString mark = preview_ ? QString(touched_.contains(crew) ? "☎" : "") : editor_.markOf(crew);
    const auto write = [&](const QString& text, double left, double right) {
        painter.drawText(QRectF(QPointF(left, line.top()), QPointF(right, line.bottom())), Qt::AlignVCenter,
                         fontMetrics().elidedText(text, Qt::ElideRight, qRound(right - left)));
    };
    painter.setPen(mark == "✗" ? colours().muted : colours().good);
    painter.drawText(line, Qt::AlignVCenter, mark);
    painter.setPen(crew == noCrew ? colours().alert : colours().text);
    write(shown_->crewName(crew), fontMetrics().height() + 5, nameWidth());
    if (notes_.contains(crew) && !preview_) {
        painter.setPen(colours().muted);
        write(notes_.at(crew), nameWidth() + 4, place.plot.left() - 6);
    }
}

/// What lies under a crew's round trips: its absences, its shifts, and the work of other rosters.
void RosterTimeline::paintDuty(QPainter& painter, int row) const {
    const Roster& roster = shown_->roster();
    const CrewId crew = rows_[row].crew;
    const QColor ink = colours().ofDepot(roster.crews[crew].depot);
    for (const Interval absent :
         roster.crews[crew].timesOff(roster.network.zoneOf(roster.crews[crew].depot))) {
        painter.fillRect(barOf(row, absent, 2) & plot(),
                         QBrush(colours().tint(colours().muted, 0.5), Qt::BDiagPattern));
    }
    double free = plot().left();
    bool isAway = false;
    for (const Shift& shift : shown_->shifts(crew)) {
        if (const QRectF bar = barOf(row, shift.duty, 0); bar.left() <= free) {
            free = std::max(free, bar.right());
        }
        painter.fillRect(barOf(row, shift.duty, frame().rowHeight / 2 - 3),
                         colours().tint(colours().muted, 0.35));
        if (const QString number = RosterReport::dutyMark(shift); day_ && !number.isEmpty()) {
            const QRectF bar = barOf(row, shift.duty, 0);
            const double width = fontMetrics().horizontalAdvance(number) + 6;
            // The line of a rest away from home would strike it out.
            const bool fitsBefore = !isAway && bar.left() - width >= plot().left();
            painter.setPen(colours().text);
            painter.drawText(
                QRectF(fitsBefore ? bar.left() - width : bar.right() + 4, bar.top(), width, bar.height()),
                Qt::AlignVCenter, fitsBefore || !shift.endsAway ? number : QString());
        }
        isAway = shift.endsAway;
        for (const DatedLeg& leg : shift.legs) {
            const QRectF bar = barOf(row, {leg.departs, leg.arrives}, 4);
            if (isStandby(leg)) {
                painter.fillRect(bar, colours().ofShift(ShiftKind::Standby));
                painter.setPen(colours().text);
                drawFitting(painter, bar & plot(), {kindTitle(ShiftKind::Standby), "?"});
            } else if (leg.isOtherWork()) {
                painter.fillRect(bar, colours().tint(colours().muted, 0.35));
                painter.setPen(colours().text);
                drawFitting(painter, bar & plot(), {shown_->tripLabel(leg)});
            } else if (bar.intersects(plot())) {
                paintLeg(painter, bar & plot(),
                         leg.isHire() && leg.isRun() ? DatedLeg::Kind::Drive : leg.kind,
                         shown_->tripLabel(leg), ink, colours());
            }
        }
    }
    if (day_ && roster.dates().contains(*day_)) {
        using Mark = RosterReport::Mark;
        const Mark mark = shown_->day(crew, static_cast<int>((*day_ - roster.start).count())).mark;
        painter.setPen(colours().muted);
        painter.drawText(
            QRectF(free + 6, frame().top(row), std::max(0.0, plot().right() - free), frame().rowHeight),
            Qt::AlignVCenter,
            mark == Mark::Off     ? Text::tr("day off")
            : mark == Mark::Spare ? RosterReport::markText(mark)
            : mark == Mark::Sick  ? Text::tr("ill")
            : mark == Mark::Leave ? Text::tr("on leave")
                                  : QString());
    }
}

void RosterTimeline::paintWork(QPainter& painter, int row) const {
    painter.setBrush(Qt::NoBrush);
    for (const int index : rows_[row].work) {
        const RosteredRoundTrip& roundTrip = shown_->roster().roundTrips[index];
        const QRectF whole = barOf(row, {roundTrip.departs(), roundTrip.arrives()}, 4);
        const bool hasBreach = !preview_ && editor_.hasBreach(index);
        // A thin line for a rest away from home.
        for (auto leg = roundTrip.legs.begin(); leg != roundTrip.legs.end(); ++leg) {
            if (leg != roundTrip.legs.begin()) {
                painter.fillRect(
                    barOf(row, {std::prev(leg)->arrives, leg->departs}, frame().rowHeight / 2 - 1),
                    roundTrip.crew == noCrew ? colours().alert : colours().ofDepot(roundTrip.depot));
            }
            if (const QRectF bar = barOf(row, {leg->departs, leg->arrives}, 4) & plot();
                roundTrip.crew == noCrew && !bar.isEmpty()) {
                painter.fillRect(bar, colours().card);
                // Only a trip to drive is what lacks a crew.
                const bool drives =
                    leg->kind == DatedLeg::Kind::Drive || (roundTrip.isExtra() && !leg->isEmptyRun());
                painter.setPen(drives ? QPen(colours().alert) : QPen(colours().muted, 1, Qt::DashLine));
                painter.drawRect(bar);
                drawFitting(painter, bar, {drives ? QString::fromStdString(leg->name) : QString()});
            }
        }
        painter.setPen(QPen(hasBreach ? colours().alert : colours().text, 2));
        painter.drawText(QPointF(whole.right() + 2, whole.bottom() - 2),
                         QString(hasBreach ? "!" : "") + (roundTrip.isLocked ? "●" : ""));
        const bool isMarked = std::ranges::any_of(roundTrip.legs, [&](const DatedLeg& leg) {
            return leg.kind == DatedLeg::Kind::Drive && leg.trip == editor_.markedTrip();
        });
        if (!preview_ && (hasBreach || isMarked || std::ranges::count(editor_.chosen(), index) > 0)) {
            painter.drawRect(whole.adjusted(-2, -2, 2, 2));
        }
    }
}

void RosterTimeline::paintNow(QPainter& painter) const {
    if (const double x = xOf(editor_.desk().now()); x >= plot().left() && x <= plot().right()) {
        painter.fillRect(QRectF(x - 1, plot().top(), 2, plot().height()), colours().good);
        const QString text = timeAt(*shown_, PlaceId(), editor_.desk().now());
        const double width = fontMetrics().horizontalAdvance(text) + 10;
        const QRectF label(x - width / 2, plot().bottom(), width, fontMetrics().height());
        painter.fillRect(label, colours().good);
        painter.setPen(colours().card);
        painter.drawText(label, Qt::AlignCenter, text);
    }
}

void RosterTimeline::paintEvent(QPaintEvent* /*event*/) {
    if (!shown_) {
        return;
    }
    QPainter painter(viewport());
    const GanttFrame place = frame();
    paintTimeAxis(
        painter, place.plot, place.plot.top(), place.scale,
        [&](int day) {
            const Date date = dates().first + Days(day);
            return weekdayText(weekdayOf(date)) + ' ' + QString::number(toQDate(date).day());
        },
        colours());
    const int last = std::min(static_cast<int>(rows_.size()) - 1, place.rowAt(place.plot.bottom()));
    for (int row = place.rowAt(place.plot.top()); row <= last; ++row) {
        painter.setClipRect(QRectF(0, place.plot.top(), width(), place.plot.height()));
        paintName(painter, row);
        painter.setClipRect(place.plot);
        if (rows_[row].crew != noCrew) {
            paintDuty(painter, row);
        }
        paintWork(painter, row);
        if (draggedTo_ && !rows_[row].heading && !editor_.chosen().empty()) {
            const RosteredRoundTrip& dragged = shown_->roster().roundTrips[editor_.chosen().front()];
            const QRectF bar = barOf(row, {dragged.departs(), dragged.arrives()}, 2);
            paintOffer(painter, {place.plot.left(), place.top(row), place.plot.width(), place.rowHeight},
                       bar.left(), bar.right(), editor_, rows_[row].crew);
            if (row == draggedTo_) {
                painter.setBrush(Qt::NoBrush);
                painter.setPen(QPen(colours().text, 2, Qt::DashLine));
                painter.drawRect(bar);
            }
        }
    }
    painter.setClipping(false);
    paintNow(painter);
}

} // namespace homeward::ui
