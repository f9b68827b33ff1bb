#pragma once

#include "schedule/week.h"

#include <QString>

#include <optional>

// What titles, notes and names say of days, among their other words.

namespace homeward {

/// The days that a title or footnote names in whole words: "Kyiv – Poltava (weekdays)".
std::optional<Weekdays> daysInTitle(const QString& title);

struct DaysInText {
    Weekdays days;
    QString words;
};

/// The days that stand together among other words: "Extra buses Monday to Friday". This is a guess, since the
/// other words may say anything of them.
std::optional<DaysInText> daysAmongWords(const QString& text);

/// "Not Wed", which says nothing of the other days.
bool onlyExcepts(const QString& text);

/// "Public holidays", which are no part of a week.
bool saysHolidays(const QString& title);

/// Whether a text is mainly about a season, school days, holidays, or odd and even dates.
bool mentionsSeason(const QString& text);

/// Whether a text names a day in three letters or more, or two in two letters, or speaks of odd dates, school
/// days or a season.
bool mentionsDays(const QString& text);

} // namespace homeward
