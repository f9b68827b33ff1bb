#pragma once

#include "network/dated_round_trip.h"
#include "ui/drawing/theme.h"

#include <QRectF>

class QPainter;

namespace homeward::ui {

/// A drive is solid and has its trip's name, a ride is hatched, and a transfer is hollow.
void paintLeg(QPainter& painter, const QRectF& bar, DatedLeg::Kind kind, const QString& name,
              const QColor& ink, const Colours& colours);

} // namespace homeward::ui
