#pragma once

#include "project/trip_row.h"

class QWidget;

namespace homeward::ui {

struct Repeat {
    Minutes every;
    Minutes until;
};

/// Nothing if cancelled. A negative shift is earlier.
std::optional<Minutes> askShift(QWidget* parent, int tripCount);
std::optional<Repeat> askRepeat(QWidget* parent, const TripRow& trip);

} // namespace homeward::ui
