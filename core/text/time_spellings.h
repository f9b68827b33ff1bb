#pragma once

#include "text/times.h"

#include <QRegularExpressionMatch>

// The steps of parseTime(), for those who judge what a text is before they read it.

namespace homeward {

struct BareNumber {
    double value;
    qsizetype digits;
    qsizetype decimals;
};

std::optional<BareNumber> bareNumber(const QString& text);
std::optional<Minutes> numberAs(BareNumber number, NumberStyle style);

/// "06:30" or "6:30", the common case, without the cost of a regular expression.
std::optional<Minutes> plainClock(const QString& text);

/// Any other spelling. The groups are named: hour, separator, minute, half and so on.
QRegularExpressionMatch matchTime(const QString& text);

} // namespace homeward
