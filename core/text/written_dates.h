#pragma once

#include <QDate>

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

} // namespace homeward
