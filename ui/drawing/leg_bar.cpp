#include "ui/drawing/leg_bar.h"

#include "ui/drawing/gantt_bars.h"
#include "ui/drawing/time_axis.h"

#include <QPainter>

namespace homeward::ui {

void paintLeg(QPainter& painter, const QRectF& bar, DatedLeg::Kind kind, const QString& name,
              const QColor& ink, const Colours& colours) {
    switch (kind) {
    case DatedLeg::Kind::Drive:
        painter.fillRect(bar, ink);
        painter.setPen(colours.onDepot);
        drawFitting(painter, bar, {name});
        break;
    case DatedLeg::Kind::Ride: painter.fillRect(bar, passengerBrush(colours, ink)); break;
    case DatedLeg::Kind::Transfer:
        painter.fillRect(bar, colours.card);
        painter.setPen(colours.text);
        painter.drawRect(bar.adjusted(0, 0, -1, -1));
        break;
    }
}

} // namespace homeward::ui
