#include "project/trip_row.h"

#include "text/days.h"
#include "text/limits.h"
#include "text/problem.h"
#include "text/time_spellings.h"
#include "text/time_words.h"
#include "text/times.h"
#include "text/translate.h"

namespace homeward {
namespace {

Entry<Minutes> timeEntry(const QString& text) {
    const auto written = parseTime(text);
    if (written && !written->date.isValid() && written->mark.isEmpty()) {
        return {written->time};
    }
    return {std::nullopt, text};
}

Entry<Weekdays> daysEntry(const QString& text) {
    const auto days = text.isEmpty() ? Weekdays::daily() : parseDays(text);
    return {days, days ? QString() : text};
}

Entry<Minutes> breaksEntry(const QString& text) {
    if (std::ranges::all_of(text, [](QChar c) { return c.category() == QChar::Punctuation_Dash; })) {
        return {Minutes(0)};
    }
    // 0.45 could be a clock's minutes or part of an hour, and 130 could be minutes or 1:30.
    const auto number = bareNumber(text);
    const bool isInDoubt = number && number->value > 0 && (number->decimals > 0 || number->digits > 2);
    const auto length = isInDoubt ? std::nullopt : parseLength(text);
    return {length, length ? QString() : text};
}

QString breaksError(const TripRow& row, Terminal from, Minutes bAhead) {
    if (!row.breaks.value) {
        return Text::tr("%1 is not a length of breaks. Write their sum like 0:45.")
            .arg(quoted(row.breaks.typed));
    }
    const Minutes length = row.departs.value && row.arrives.value
                               ? tripDuration(*row.departs.value, *row.arrives.value, from, bAhead)
                               : Minutes(0);
    if (length > Minutes(0) && *row.breaks.value >= length) {
        return Text::tr("Breaks of %1 leave no driving in a trip of %2. Write how long they last, like 0:45.")
            .arg(quoted(hoursText(*row.breaks.value)), lengthText(length));
    }
    return {};
}

QString departureError(const TripRow& row) {
    if (row.departs.value) {
        return {};
    }
    return row.departs.typed.isEmpty()
               ? Text::tr("The departure is missing. Write it like 07:45.")
               : Text::tr("%1 is not a time. Write the departure like 07:45.").arg(quoted(row.departs.typed));
}

QString arrivalError(const TripRow& row, Terminal from, Minutes bAhead) {
    if (!row.arrives.value) {
        return row.arrives.typed.isEmpty()
                   ? Text::tr("The arrival is missing. Write it like 12:05.")
                   : Text::tr("%1 is not a time. Write the arrival like 12:05, or 03:25 +1 for the next day.")
                         .arg(quoted(row.arrives.typed));
    }
    if (row.departs.value &&
        tripDuration(*row.departs.value, *row.arrives.value, from, bAhead) == Minutes(0)) {
        return Text::tr("The trip arrives at %1, the moment it departs. Correct a time, or write %1 +1 if it "
                        "takes a day.")
            .arg(clockText(*row.arrives.value));
    }
    return {};
}

} // namespace

void setField(TripRow& row, TripField field, const QString& text) {
    const QString trimmed = text.trimmed();
    switch (field) {
    case TripField::Name: row.name = text.simplified(); break;
    case TripField::Departs: row.departs = timeEntry(trimmed); break;
    case TripField::Arrives: row.arrives = timeEntry(trimmed); break;
    case TripField::Days: row.days = daysEntry(trimmed); break;
    case TripField::Breaks: row.breaks = breaksEntry(trimmed); break;
    }
}

QString fieldKey(const TripRow& row, TripField field) {
    switch (field) {
    case TripField::Name: return row.name;
    case TripField::Departs:
        return row.departs.value ? hoursText(*row.departs.value).rightJustified(5, '0') : row.departs.typed;
    case TripField::Arrives:
        return row.arrives.value ? clockText(*row.arrives.value, Minutes(0)) : row.arrives.typed;
    case TripField::Days: return row.days.value ? daysKey(*row.days.value) : row.days.typed;
    case TripField::Breaks:
        return row.breaks.value > Minutes(0) ? hoursText(*row.breaks.value) : row.breaks.typed;
    }
    return {};
}

QString fieldError(const TripRow& row, TripField field, Terminal from, Minutes bAhead) {
    if (field == TripField::Days && !row.days.value) {
        return Text::tr("%1 is not a weekly pattern. Write the days like Mon-Fri, Sat Sun or daily.")
            .arg(quoted(row.days.typed));
    }
    if (field == TripField::Breaks) {
        return breaksError(row, from, bAhead);
    }
    if (field == TripField::Departs) {
        return departureError(row);
    }
    return field == TripField::Arrives ? arrivalError(row, from, bAhead) : QString();
}

QString madeUpName(Terminal from, qsizetype index) {
    return (from == Terminal::A ? '1' : '2') + QString::number(index + 1).rightJustified(2, '0');
}

QString tooManyDepartures() {
    return Text::tr("The timetable is over the limit of %L1 departures each way.").arg(limits::departures);
}

} // namespace homeward
