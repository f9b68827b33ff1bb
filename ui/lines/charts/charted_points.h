#pragma once

#include "ui/lines/charts/points_view.h"

namespace homeward::ui {

/// Series of Qt Charts.
PointsView* makeChartedPoints();

} // namespace homeward::ui
