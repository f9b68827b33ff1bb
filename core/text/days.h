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

} // namespace homeward
