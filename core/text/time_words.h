#pragma once

#include "schedule/week.h"

#include <QString>

namespace homeward {

/// "27 h 25" or "45 min".
QString lengthText(Minutes length);

/// "+1 h 05" or "−30 min".
QString changeText(Minutes change);

/// "27:25", which a spreadsheet can add up.
QString hoursText(Minutes length);

/// The time of day, "03:25", whatever the day.
QString clockText(Minutes time);

/// "03:25 +1", where the day is not that of `since`.
QString clockText(Minutes time, Minutes since);

/// "Mon 03:25", counting from Monday's midnight.
QString weekClockText(Minutes time);

QString weekdayText(int day);

/// "Daily", "Mon–Fri" or "Mon, Wed, Fri".
QString daysText(Weekdays days);

/// The same in English, whatever the language, for files: "daily", "Mon-Fri".
QString daysKey(Weekdays days);

} // namespace homeward
