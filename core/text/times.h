#pragma once

#include "schedule/week.h"

#include <QDate>
#include <QString>

#include <optional>

namespace homeward {

/// What a bare number in a column of times stands for. One cell cannot tell: 0.25 may be 00:25 or 06:00.
enum class NumberStyle {
    Clock,        ///< 6.3 and 630 are 06:30, and 9 is 09:00.
    DayFractions, ///< A time cell that lost its format.
    Hours,
    WholeMinutes,
};

struct WrittenTime {
    Minutes time{};    ///< From midnight. "01:10 +1" and "25:10" pass 24:00.
    QDate date = {};   ///< If the cell gave one.
    QString mark = {}; ///< Of a footnote.
};

/// "6:30", "06.30", "6-30", "0630", "6h30", "6:30 PM", "06:30:00", "25:10", "01:10 +1", "6:30*", and the same
/// after a date. Seconds round to the nearest minute.
std::optional<WrittenTime> parseTime(const QString& text, NumberStyle style = NumberStyle::Clock);

/// "5:35", "5 h 35", "5h" or "335 min".
std::optional<Minutes> parseLength(const QString& text, NumberStyle style = NumberStyle::WholeMinutes);

/// "AM" or "p.m." alone.
bool isHalfOfDay(const QString& text);

} // namespace homeward
