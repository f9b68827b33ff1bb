#pragma once

#include "schedule/week.h"

#include <QString>

#include <optional>

namespace homeward {

/// Whether a cell under a header of these days says that the trip runs. Nothing if it says something else.
std::optional<bool> readTick(const QString& text, Weekdays days);

/// An x, which is a tick unless the table has others.
bool isCross(const QString& text);

} // namespace homeward
