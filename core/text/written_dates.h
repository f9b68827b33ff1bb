#pragma once

#include "network/date_set.h"
#include "text/problem.h"

#include <QDate>
#include <QLocale>
#include <QStringList>

#include <optional>
#include <vector>

namespace homeward {

/// How 03/02/2027 is read.
enum class DateOrder { DayFirst, MonthFirst };

struct WrittenDates {
    QDate first;
    QDate last;

    bool operator==(const WrittenDates&) const = default;
};

/// "2027-02-15", "15.02.2027", "15/02/27", "8 Feb 2027", "Feb 8, 2027", a date cell, or a serial number. Dots
/// always have the day first. Invalid if the text is no date.
QDate parseWrittenDate(const QString& text, DateOrder order);

/// Dates and ranges of dates, split by commas, semicolons or lines. A date may leave out what
/// it shares with the next: "8-14 Feb 2027". A range may be reversed. Nothing if any part is something else.
std::optional<std::vector<WrittenDates>> parseWrittenDates(const QString& text, DateOrder order);

/// The dates in a title such as "Summer, 1 June – 31 August 2027" or "Valid from 2027-06-01". An end that it
/// leaves open is a null date. Nothing if it has no date with a year.
std::optional<WrittenDates> datesInTitle(const QString& title, DateOrder order);

/// The order in which the system's locale writes dates.
DateOrder localDateOrder();

/// A text with its dates, such as 2027-01-13, as the system's locale writes them, unless they are in quotes.
/// They read back in localDateOrder().
QString withLocalDates(QString text, const QLocale& locale = QLocale::system());
QString localText(Date date);

/// The one order in which all the texts make sense. Nothing if both do and differ, and then `inDoubt` is the
/// first text that they differ on.
struct DateOrderFound {
    std::optional<DateOrder> order;
    qsizetype inDoubt = 0;
};
DateOrderFound findDateOrder(const QStringList& texts);
Problem dateOrderQuestion(const FilePlace& place, const QString& text);
std::optional<DateOrder> dateOrderIn(const Answers& answers);

/// "24 Dec", "24.12." or "12-24" with a year, for the functions above to read.
QString withYear(const QString& text, int year);
bool lacksOnlyItsYear(const QString& text);

/// Nothing if a part is no date, or a range is reversed.
std::optional<DateSet> parseDateSet(const QString& text, DateOrder order);

/// Why parseDateSet() gives nothing, with the part that is wrong.
QString dateSetError(const QString& text);

/// "2027-02-03, 2027-02-10..2027-02-14".
QString dateSetKey(const DateSet& dates);

/// Zero unless the word is a month's name, or the start of just one, in a language of the vocabulary.
int monthNamed(const QString& word);

} // namespace homeward
