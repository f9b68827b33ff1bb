#pragma once

#include "import/tables/holidays.h"

namespace homeward {

/// Every date of every event. One that repeats without end is followed to limits::feedYears from today.
/// Throws Refusal.
HolidayList readIcsHolidays(const QString& text, const QString& file);

} // namespace homeward
