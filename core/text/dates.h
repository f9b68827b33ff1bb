#pragma once

#include "network/moments.h"

#include <QDateTime>

namespace homeward {

QDate toQDate(Date date);
Date fromQDate(QDate date);

/// "2027-02-01".
QString isoText(Date date);

/// "2027-02-01T08:30:00+00:00", with an offset even for UTC.
QString isoStamp(const QDateTime& time);

/// "Mon 1 Feb", in the language in use.
QString dateText(Date date);

/// On a clock that is so far ahead of UTC.
QDateTime toQDateTime(Moment moment, Minutes offset = {});

/// Without the seconds.
Moment fromQDateTime(const QDateTime& time);

} // namespace homeward
