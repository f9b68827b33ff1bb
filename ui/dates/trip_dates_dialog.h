#pragma once

#include "project/trip_row.h"

class QWidget;

namespace homeward::ui {

/// Gives the trips with their new dates. Calendars open at `near`.
std::optional<Timetable> askTripDates(QWidget* parent, const Timetable& trips, QDate near);

} // namespace homeward::ui
