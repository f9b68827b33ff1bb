#pragma once

#include "network/calendar.h"
#include "text/written_dates.h"

namespace homeward {

struct HolidayList {
    Holidays holidays;
    Problems remarks; ///< What was not used.
};

/// An ICS calendar, or a table with a date or a range of dates in each row, and perhaps a name and the
/// weekday that it runs as. Throws Refusal with every bad cell, or with a question that Setting::DateOrder
/// settles.
HolidayList readHolidays(const QByteArray& bytes, const QString& file, std::optional<DateOrder> order = {});

/// Sunday for an empty text, and a holiday with no service for "none". Nothing for anything but these or a
/// weekday.
std::optional<Holiday> holidayRunningAs(const QString& text);

QString runsAsError(const QString& text);
QString tooManyHolidays();

} // namespace homeward
