#pragma once

#include "network/zone.h"

#include <QString>

namespace homeward {

// Times of the record, as they are typed. Each throws Refusal, which names the `field` and the text.

/// "+40" or "-5" from the planned moment, or the time of day that is nearest to it. Nothing for no text.
std::optional<Moment> readRealTime(const QString& field, const QString& text, Moment planned,
                                   const Zone& zone);

/// On a date, or with "+1" on the next.
Moment readTimeOn(const QString& field, const QString& text, Date date, const Zone& zone);

/// Zero for no text. A bare number is minutes.
Minutes readLength(const QString& field, const QString& text);

/// Refuses an end that is not after its start.
void requireOrder(const QString& what, Interval time, const Zone& zone);

/// A whole number of per cent, or zero for no text.
int readPercent(const QString& field, const QString& text);

/// "12.50" or "12,5", in hundredths.
int readMoney(const QString& field, const QString& text);

} // namespace homeward
