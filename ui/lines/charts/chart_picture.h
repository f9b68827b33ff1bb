#pragma once

#include "ui/drawing/gantt_rows.h"

#include <QString>

namespace homeward::ui {

/// Every row of the chart under a title, in light colours, as SVG if the path ends so and otherwise as PNG.
/// Throws Refusal.
void saveChartPicture(const GanttRows& rows, const QString& path);

} // namespace homeward::ui
