#pragma once

#include "text/problem.h"

namespace homeward::ui {

/// Saves the chart of a project or of timetables without opening a window. False if no plan exists. Throws
/// Refusal.
bool saveChartOf(const QStringList& paths, const QString& picture);

} // namespace homeward::ui
