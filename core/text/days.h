#pragma once

#include "schedule/week.h"
#include "text/vocabulary.h"

#include <QStringList>

#include <optional>
#include <set>

namespace homeward {

/// Every weekly pattern that a text stands for in one of the languages. Short names collide: "So" is Sunday
/// in German and Saturday in Polish, and "D" is Monday to Friday in Polish and Sunday in French.
std::set<Weekdays> dayReadings(const QString& text, Languages languages = Languages().set());

/// The pattern, if the text has exactly one. English has the first word, as it has in Homeward's own files.
std::optional<Weekdays> parseDays(const QString& text);

/// "none" or "no service", for a trip that runs only on its extra dates, or a holiday without trips.
bool saysNoDays(const QString& text);

/// The languages in which a column's cells are to be read: those that make sense of them all and, among
/// these, those of the headers.
Languages languagesOfDays(const QStringList& cells, Languages headers);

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
