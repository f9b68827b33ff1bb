#include "ui/drawing/time_axis.h"

#include "text/time_words.h"
#include "text/translate.h"

#include <QPainter>

namespace homeward::ui {

void paintTimeAxis(QPainter& painter, const QRectF& plot, double labelHeight, const TimeScale& scale,
                   const DayNamer& dayName, const Colours& colours) {
    using namespace std::chrono_literals;
    const Minutes first = scale.timeAt(plot.left());
    const Minutes last = scale.timeAt(plot.right());
    for (int day = dayOf(first); dayName && day <= dayOf(last) + 1; ++day) {
        const QRectF night(QPointF(scale.x(day * oneDay - 2h), plot.top()),
                           QPointF(scale.x(day * oneDay + 6h), plot.bottom()));
        painter.fillRect(night & plot, colours.night);
    }

    painter.save();
    const QFont plain = painter.font();
    QFont bold = plain;
    bold.setWeight(QFont::DemiBold);
    const double room = std::max(QFontMetricsF(plain).horizontalAdvance("00:00") + 22,
                                 dayName ? QFontMetricsF(bold).horizontalAdvance(dayName(9)) + 14 : 0);
    const Minutes step = scale.stepFor(room);
    for (Minutes tick = first + wrap(-first, step); tick <= last; tick += step) {
        const bool isMidnight = dayName && wrap(tick, oneDay) == 0min;
        const double x = std::round(scale.x(tick));
        painter.fillRect(QRectF(x, plot.top(), 1, plot.height()),
                         isMidnight ? colours.tint(colours.muted, 0.45) : colours.tint(colours.border, 0.7));
        painter.setFont(isMidnight ? bold : plain);
        painter.setPen(isMidnight ? colours.text : colours.muted);
        painter.drawText(QRectF(x - room, plot.top() - labelHeight, 2 * room, labelHeight), Qt::AlignCenter,
                         isMidnight ? dayName(dayOf(tick))
                         : dayName  ? clockText(tick)
                                    : hoursText(std::max(tick, 0min)));
    }
    painter.restore();
}

DayNamer dayNamer(bool isWeekly) {
    return [isWeekly](int day) { return isWeekly ? weekdayText(day) : Text::tr("Day %1").arg(day + 1); };
}

void drawFitting(QPainter& painter, const QRectF& box, const QStringList& texts, int alignment) {
    const QFontMetricsF metrics(painter.font(), painter.device());
    const auto fitting = std::ranges::find_if(
        texts, [&](const QString& text) { return metrics.horizontalAdvance(text) + 2 <= box.width(); });
    if (fitting != texts.end()) {
        painter.drawText(box, alignment | Qt::TextDontClip, *fitting);
    }
}

} // namespace homeward::ui
