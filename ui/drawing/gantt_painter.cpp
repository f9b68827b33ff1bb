#include "ui/drawing/gantt_painter.h"

#include "report/plan_words.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "ui/drawing/time_axis.h"

#include <QPainter>

namespace homeward::ui {
namespace {

constexpr double margin = 14;
constexpr int rowsAtOnce = 40;

QFont styled(QFont font, double scale, QFont::Weight weight) {
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(weight);
    return font;
}

QString rowName(const GanttRows& rows, int roundTrip) {
    const Solution& solution = *rows.solution;
    const RoundTrip& trip = solution.plan->roundTrips[roundTrip];
    const Minutes departs =
        legsOf(trip, solution.departures()).out.departs + clockOffset(trip.depot, solution.line.bAhead);
    const QString day = solution.departures().isWeekly() ? ' ' + weekdayText(dayOf(departs)) : QString();
    return PlanWords::label(roundTrip) + day + (solution.betas.isPinned(trip) ? " ●" : "");
}

struct RowPainter {
    QPainter& painter;
    const QRectF& area;
    const GanttRows& rows;
    const GanttFrame& frame;
    const Colours& colours;
    QFont plain = painter.font();
    PlanWords words{*rows.solution};

    bool isLongest(const GanttRow& row) const {
        return rows.tripOf(row).away == rows.solution->plan->figures.longest;
    }

    void paintSides(int index) const {
        const GanttRow& row = rows.rows[index];
        const QRectF strip(area.left() + margin, frame.top(index), area.width() - 2 * margin,
                           frame.rowHeight);
        const bool standsOut = row.isHeading() || isLongest(row);
        painter.setFont(styled(plain, 1, standsOut ? QFont::DemiBold : QFont::Normal));
        if (row.isHeading()) {
            painter.setPen(colours.depot[row.depot]);
            painter.drawText(strip, Qt::AlignVCenter, words.depot(row.depot));
            return;
        }
        painter.setPen(standsOut ? colours.stress : colours.text);
        painter.drawText(strip, Qt::AlignRight | Qt::AlignVCenter,
                         (standsOut ? "◆ " : "") + lengthText(rows.tripOf(row).away));
        painter.setFont(plain);
        painter.setPen(colours.text);
        painter.drawText(strip.adjusted(8, 0, 0, 0), Qt::AlignVCenter, rowName(rows, row.roundTrip));
    }

    void paintLabels(int index) const {
        const GanttRow& row = rows.rows[index];
        if (row.isHeading()) {
            return;
        }
        const auto between = [&](int first, int last) {
            return QRectF(QPointF(frame.scale.x(row.edges.at(first)), frame.top(index)),
                          QPointF(frame.scale.x(row.edges.at(last)), frame.top(index + 1)));
        };
        const auto inSight = [&](int first) {
            return between(first, first + 1) & frame.plot.adjusted(0, -frame.rowHeight, 0, frame.rowHeight);
        };
        const RoundTrip& trip = rows.tripOf(row);
        const Legs legs = legsOf(trip, rows.solution->departures());
        painter.setFont(styled(plain, 0.88, QFont::DemiBold));
        for (const auto& [leg, edge] : {std::pair(legs.out, 1), std::pair(legs.back, 3)}) {
            const QString name = words.tripName(leg.from, leg.departure);
            const QString time = clockText(leg.departs + clockOffset(leg.from, rows.solution->line.bAhead));
            painter.setPen(leg.passenger ? colours.text : colours.onDepot);
            drawFitting(painter, inSight(edge), {name + " · " + time, name, time});
        }
        const QString length = lengthText(trip.layover);
        painter.setFont(styled(plain, 0.88, QFont::Normal));
        painter.setPen(colours.tint(colours.text, 0.85));
        drawFitting(painter, inSight(2).adjusted(2, 0, -2, 0),
                    {trip.sleepsOver ? Text::tr("rest %1").arg(length) : length, length});
        if (isLongest(row)) {
            const double inset = frame.rowHeight * (1 - barShare) / 2 - 4;
            painter.setPen(QPen(colours.stress, 1.5));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(between(0, 5).adjusted(-4, inset, 4, -inset), 4, 4);
        }
    }

    void paintLegend() const {
        struct Key {
            QString text;
            QBrush fill;
            QColor edge;
        };
        const QColor ink = colours.depot.a;
        std::vector<Key> keys{{Text::tr("Driving"), ink, ink},
                              {Text::tr("Layover or rest"), colours.tint(ink, 0.24), Qt::transparent}};
        if (rows.hasRides) {
            keys.push_back({Text::tr("Rides as a passenger"), passengerBrush(colours, ink), ink});
        }
        if (rows.alignment != Alignment::Departure) {
            keys.push_back({Text::tr("Night"), colours.night, colours.border});
        }
        keys.push_back({Text::tr("Longest time away"), Qt::NoBrush, colours.stress});
        if (!rows.solution->betas.pinned().empty()) {
            keys.push_back({"● " + Text::tr("pinned"), Qt::NoBrush, Qt::transparent});
        }
        painter.setFont(plain);
        QRectF rest(QPointF(area.left() + margin, frame.plot.bottom()), area.bottomRight());
        for (const Key& key : keys) {
            painter.setPen(QPen(key.edge, 1.2));
            painter.setBrush(key.fill);
            painter.drawRoundedRect(QRectF(rest.left(), rest.center().y() - 5, 15, 10), 2, 2);
            painter.setPen(colours.muted);
            QRectF used;
            painter.drawText(rest.adjusted(21, 0, 0, 0), Qt::AlignVCenter, key.text, &used);
            rest.setLeft(used.right() + 16);
        }
    }
};

} // namespace

QRectF GanttPainter::plotIn(const QRectF& area, const GanttRows& rows, const QFont& font) {
    const QFontMetricsF metrics(styled(font, 1, QFont::DemiBold));
    if (rows.rows.empty()) {
        return area;
    }
    const QString widestName =
        'B' + QString::number(rows.count()) + (rows.solution->departures().isWeekly() ? " Wed ●" : " ●");
    return area.adjusted(
        margin + 20 + metrics.horizontalAdvance(widestName), metrics.height() + 12,
        -margin - 16 - metrics.horizontalAdvance("◆ " + lengthText(rows.solution->plan->figures.longest)),
        -metrics.height() - 14);
}

void GanttPainter::paint(QPainter& painter, const QRectF& area, const GanttRows& rows,
                         const GanttFrame& frame, const std::vector<int>& selected, const Colours& colours) {
    const QRectF& plot = frame.plot;
    const int first = std::max(0, frame.rowAt(plot.top()));
    const int last = std::min(rows.count() - 1, frame.rowAt(plot.bottom() - 0.5));
    const RowPainter rowPainter{painter, area, rows, frame, colours};
    const QRectF labels(area.left() + margin, area.top(), area.width() - 2 * margin, plot.top() - area.top());

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintTimeAxis(painter, plot, labels.height(), frame.scale,
                  rows.alignment == Alignment::Departure ? DayNamer()
                                                         : dayNamer(rows.alignment == Alignment::Week),
                  colours);
    painter.setPen(colours.muted);
    drawFitting(painter, labels.adjusted(plot.right() + 20 - labels.left(), 0, 0, 0),
                {Text::tr("Away"), Text::tr("Time")}, Qt::AlignRight | Qt::AlignVCenter);
    rowPainter.paintLegend();

    painter.setClipRect(QRectF(area.left(), plot.top(), area.width(), plot.height()));
    QColor highlight = colours.depot.a;
    highlight.setAlpha(38);
    for (int index = first; index <= last; ++index) {
        if (std::ranges::binary_search(selected, rows.rows[index].roundTrip)) {
            painter.fillRect(QRectF(area.left(), frame.top(index), area.width(), frame.rowHeight), highlight);
            painter.fillRect(QRectF(area.left(), frame.top(index), 4, frame.rowHeight), colours.text);
        }
    }
    for (int start = first; start <= last; start += rowsAtOnce) {
        bars_->paint(painter, rows, frame, start, std::min(last, start + rowsAtOnce - 1), colours);
    }
    // A picture of thousands of rows has no room for words.
    if (frame.rowHeight >= painter.fontMetrics().height()) {
        for (int index = first; index <= last; ++index) {
            rowPainter.paintSides(index);
        }
        painter.setClipRect(plot.adjusted(-6, 0, 6, 0));
        for (int index = first; index <= last; ++index) {
            rowPainter.paintLabels(index);
        }
    }
    painter.restore();
}

} // namespace homeward::ui
