#pragma once

#include "import/tables/mapper.h"
#include "network/calendar.h"
#include "text/written_dates.h"

namespace homeward {

struct HolidayList {
    Holidays holidays;
    Problems remarks; ///< What was not used.
};

/// Its rows have dates or a rule of yearlyDates(), and perhaps a name and the weekday that they run as.
TableKind holidayTable();

/// The answers are `date-order` and those of the mapper. Throws Refusal with every bad cell, or a question.
HolidayList readHolidays(const Workbook& book, const Answers& answers = {});

QString tooManyHolidays();

} // namespace homeward
