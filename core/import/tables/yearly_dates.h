#pragma once

#include "text/written_dates.h"

namespace homeward {

/// The dates of a holiday that comes every year, from last year to limits::feedYears ahead: "25 Dec",
/// "Easter+1" or "Orthodox Easter-2". Nothing if the text is no such rule.
std::optional<DateSet> yearlyDates(const QString& text, DateOrder order);

enum class Easter { Western, Orthodox };

/// By today's calendar.
QDate easterSunday(int year, Easter church);

} // namespace homeward
