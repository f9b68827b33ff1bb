#pragma once

#include "ui/drawing/theme.h"
#include "ui/drawing/time_scale.h"

#include <QRectF>

#include <functional>

class QPainter;

namespace homeward::ui {

/// Names the midnight that begins a day. With none, the axis counts hours from zero and shades no nights.
using DayNamer = std::function<QString(int day)>;

/// Shades 22:00 to 06:00 and rules the plot, and writes the times in a strip `labelHeight` high above it.
void paintTimeAxis(QPainter& painter, const QRectF& plot, double labelHeight, const TimeScale& scale,
                   const DayNamer& dayName, const Colours& colours);

/// "Day 1", or "Mon" in a week.
DayNamer dayNamer(bool isWeekly);

/// Draws the first of `texts` that fits, or nothing.
void drawFitting(QPainter& painter, const QRectF& box, const QStringList& texts,
                 int alignment = Qt::AlignCenter);

} // namespace homeward::ui
