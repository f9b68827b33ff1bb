#pragma once

#include "import/tables/holidays.h"

namespace homeward {

bool isIcsCalendar(const QByteArray& bytes);

/// Every date of every event but those that the calendar calls no public holiday. One that repeats without
/// end is followed to limits::feedYears from today. Times of day fall on their dates in `zone`. Throws
/// Refusal.
HolidayList readIcsHolidays(const QByteArray& bytes, const QString& file, const QString& zone);

} // namespace homeward
