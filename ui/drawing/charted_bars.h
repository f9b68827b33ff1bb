#pragma once

#include "ui/drawing/gantt_bars.h"

namespace homeward::ui {

/// A stacked series of Qt Charts.
std::unique_ptr<GanttBars> makeChartedBars();

} // namespace homeward::ui
