#pragma once

#include "network/moments.h"

#include <QDateTime>

namespace homeward {

QDate toQDate(Date date);
Date fromQDate(QDate date);

/// On a clock that is so far ahead of UTC.
QDateTime toQDateTime(Moment moment, Minutes offset = {});

/// Without the seconds.
Moment fromQDateTime(const QDateTime& time);

} // namespace homeward
