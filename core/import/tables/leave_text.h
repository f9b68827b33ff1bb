#pragma once

#include "roster/crew.h"
#include "text/written_dates.h"

#include <map>

namespace homeward {

// Days off as text, where "am" or "pm" after a date makes it half a day.

/// "2027-02-03 am, 2027-02-10..2027-02-14".
QString absencesText(const std::vector<roster::Absence>& absences, bool isSick);

/// Such as "AM".
bool namesHalfDay(const QString& text);

enum class HalfDay { Morning, Afternoon };

QString withoutHalfDays(const QString& text);
/// Nothing if such a word follows anything but a single date.
std::optional<std::map<QDate, HalfDay>> halfDaysIn(const QString& text, DateOrder order);

} // namespace homeward
