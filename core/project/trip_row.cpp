#include "project/trip_row.h"

#include "text/dates.h"
#include "text/days.h"
#include "text/limits.h"
#include "text/problem.h"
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
    const auto days = text.isEmpty() ? Weekdays::daily() : saysNoDays(text) ? Weekdays() : parseDays(text);
    return {days, days ? QString() : text};
}

void setBreaks(TripRow& row, const QString& text) {
    row.eachBreak.clear();
    if (std::ranges::all_of(text, [](QChar c) { return c.category() == QChar::Punctuation_Dash; })) {
        row.breaks = {Minutes(0)};
    } else if (const auto sum = parseBreakLength(text)) {
        row.breaks = {sum};
    } else if (const auto each = parseBreaks(text)) {
        row.eachBreak = *each;
        row.breaks = {Minutes(0)};
        for (const TripBreak& one : *each) {
            *row.breaks.value += one.length;
        }
    } else {
        row.breaks = {std::nullopt, text};
    }
}

Entry<QDate> dateEntry(const QString& text, DateOrder order) {
    if (text.isEmpty() || text == "-") {
        return {QDate()};
    }
    const QDate date = parseWrittenDate(text, order);
    return date.isValid() ? Entry<QDate>{date} : Entry<QDate>{std::nullopt, text};
}

Entry<DateSet> datesEntry(const QString& text, DateOrder order) {
    const auto dates = parseDateSet(text, order);
    return {dates, dates ? QString() : text};
}

Entry<TripCalls> callsEntry(const QString& text) {
    const auto calls = text.isEmpty() || text == "-" ? TripCalls() : parseCalls(text);
    return {calls, calls ? QString() : text};
}

/// An empty name before another stays, since it stands for a part of the trip whose duty is not known.
QStringList dutiesIn(const QString& text) {
    QStringList duties = text.split(';');
    std::ranges::transform(duties, duties.begin(), [](const QString& duty) { return duty.simplified(); });
    while (!duties.isEmpty() && duties.back().isEmpty()) {
        duties.removeLast();
    }
    return duties;
}

QString keyOf(const Entry<QDate>& date) {
    return date.value ? date.value->toString(Qt::ISODate) : date.typed;
}

QString keyOf(const Entry<DateSet>& dates) {
    return dates.value ? dateSetKey(*dates.value) : dates.typed;
}

QString errorOf(const Entry<QDate>& date) {
    return date.value ? QString()
                      : Text::tr("%1 is not a date that exists. Write it in full, like 2027-02-01.")
                            .arg(quoted(date.typed));
}

QString errorOf(const Entry<DateSet>& dates) {
    return dates.value ? QString() : dateSetError(dates.typed);
}

QString lastDateError(const TripRow& row) {
    const QDate first = row.firstDate.value.value_or(QDate());
    const QDate last = row.lastDate.value.value_or(QDate());
    return first.isValid() && last.isValid() && last < first
               ? Text::tr("The last date, %1, is before the first, %2.")
                     .arg(keyOf(row.lastDate), keyOf(row.firstDate))
               : errorOf(row.lastDate);
}

QString daysError(const TripRow& row) {
    return row.days.value
               ? QString()
               : Text::tr("%1 is not a weekly pattern. Write the days like Mon-Fri, Sat Sun or daily.")
                     .arg(quoted(row.days.typed));
}

QString breaksError(const TripRow& row, Minutes ahead) {
    if (!row.breaks.value) {
        return Text::tr("%1 is not a length of breaks. Write their sum like 0:45, or each like 0:45 at "
                        "11:00; 0:30 at Midford.")
            .arg(quoted(row.breaks.typed));
    }
    const Minutes length = row.departs.value && row.arrives.value
                               ? durationBetween(*row.departs.value, *row.arrives.value, ahead)
                               : Minutes(0);
    if (length > Minutes(0) && *row.breaks.value >= length) {
        return Text::tr("Breaks of %1 leave no driving in a trip of %2. Write how long they last, like 0:45.")
            .arg(quoted(fieldKey(row, TripField::Breaks)), lengthText(length));
    }
    if (length > Minutes(0) && row.calls.value) {
        return misplacedBreakText(row.eachBreak, *row.calls.value, *row.departs.value, length);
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

QString arrivalError(const TripRow& row, Minutes ahead) {
    if (!row.arrives.value) {
        return row.arrives.typed.isEmpty()
                   ? Text::tr("The arrival is missing. Write it like 12:05.")
                   : Text::tr("%1 is not a time. Write the arrival like 12:05, or 03:25 +1 for the next day.")
                         .arg(quoted(row.arrives.typed));
    }
    if (row.departs.value && durationBetween(*row.departs.value, *row.arrives.value, ahead) == Minutes(0)) {
        return Text::tr("The trip arrives at %1, the moment it departs. Correct a time, or write %1 +1 if it "
                        "takes a day.")
            .arg(clockText(*row.arrives.value));
    }
    return {};
}

QString callsError(const TripRow& row, Minutes ahead) {
    if (!row.calls.value) {
        return unreadableCallsText(row.calls.typed);
    }
    if (!row.departs.value || !row.arrives.value) {
        return {};
    }
    // Zones may be given after the trips were read, and must not put calls in error that were in order then.
    const Minutes duration = durationBetween(*row.departs.value, *row.arrives.value, ahead);
    const Minutes onOneClock = durationBetween(*row.departs.value, *row.arrives.value, {});
    return misplacedCallText(*row.calls.value, *row.departs.value, std::max(duration, onOneClock));
}

} // namespace

Calendar TripRow::calendar() const {
    const auto limit = [](const Entry<QDate>& date) {
        return date.value && date.value->isValid() ? std::optional(fromQDate(*date.value)) : std::nullopt;
    };
    return {days.value.value_or(Weekdays()), limit(firstDate), limit(lastDate),
            exceptDates.value.value_or(DateSet()), extraDates.value.value_or(DateSet())};
}

void TripRow::setCalendar(const Calendar& calendar) {
    // What was typed in error stays, to be mended.
    const auto set = [](auto& entry, const auto& value) {
        if (entry.value) {
            entry.value = value;
        }
    };
    set(days, calendar.days);
    set(firstDate, calendar.first ? toQDate(*calendar.first) : QDate());
    set(lastDate, calendar.last ? toQDate(*calendar.last) : QDate());
    set(exceptDates, calendar.except);
    set(extraDates, calendar.extra);
}

std::vector<PlacedBreak> TripRow::placedBreaks(Minutes ahead) const {
    if (eachBreak.isEmpty() || !calls.value || !departs.value || !arrives.value) {
        return {};
    }
    return placeBreaks(eachBreak, *calls.value, *departs.value,
                       durationBetween(*departs.value, *arrives.value, ahead))
        .value_or(std::vector<PlacedBreak>());
}

void TripRow::retime(Minutes newDeparts, Minutes newArrives, Minutes ahead) {
    if (calls.value && departs.value && arrives.value) {
        const Minutes before = durationBetween(*departs.value, *arrives.value, ahead);
        const Minutes after = durationBetween(newDeparts, newArrives, ahead);
        const auto moved = [&](Minutes time) {
            Minutes elapsed = durationBetween(*departs.value, time, {});
            if (before != after && before > Minutes(0)) {
                elapsed = std::min(after, elapsed * after.count() / before.count());
            }
            return writtenArrival(newDeparts, elapsed, {});
        };
        for (TripCall& call : *calls.value) {
            call.time = moved(call.time);
        }
        for (TripBreak& each : eachBreak) {
            if (each.time) {
                each.time = moved(*each.time);
            }
        }
    }
    departs = {newDeparts};
    arrives = {newArrives};
}

bool haveSameDetails(const TripRow& x, const TripRow& y) {
    return x.route == y.route && x.calls == y.calls && x.block == y.block && x.duties == y.duties;
}

bool uses(const TripRow& row, TripField field) {
    static const TripRow plain;
    switch (field) {
    case TripField::Breaks: return row.breaks != plain.breaks;
    case TripField::FirstDate: return row.firstDate != plain.firstDate;
    case TripField::LastDate: return row.lastDate != plain.lastDate;
    case TripField::ExceptDates: return row.exceptDates != plain.exceptDates;
    case TripField::ExtraDates: return row.extraDates != plain.extraDates;
    case TripField::Route: return !row.route.isEmpty();
    case TripField::Calls: return row.calls != plain.calls;
    case TripField::Block: return !row.block.isEmpty();
    case TripField::Duty: return !row.duties.isEmpty();
    default: return true;
    }
}

QString fieldName(TripField field) {
    constexpr std::array<const char*, tripFieldCount> names{
        "name",         "departure",   "arrival", "days",  "breaks", "first_date", "last_date",
        "except_dates", "extra_dates", "route",   "calls", "block",  "duty"};
    return names.at(static_cast<std::size_t>(field));
}

QString fieldTitle(TripField field) {
    return QStringList{Text::tr("Trip"),      Text::tr("Departs"),      Text::tr("Arrives"),
                       Text::tr("Days"),      Text::tr("Breaks"),       Text::tr("First date"),
                       Text::tr("Last date"), Text::tr("Except dates"), Text::tr("Extra dates"),
                       Text::tr("Route"),     Text::tr("Calls"),        Text::tr("Block"),
                       Text::tr("Duties")}
        .value(static_cast<int>(field));
}

void setField(TripRow& row, TripField field, const QString& text, DateOrder order) {
    const QString trimmed = text.trimmed();
    switch (field) {
    case TripField::Name: row.name = text.simplified(); break;
    case TripField::Departs: row.departs = timeEntry(trimmed); break;
    case TripField::Arrives: row.arrives = timeEntry(trimmed); break;
    case TripField::Days: row.days = daysEntry(trimmed); break;
    case TripField::Breaks: setBreaks(row, trimmed); break;
    case TripField::FirstDate: row.firstDate = dateEntry(trimmed, order); break;
    case TripField::LastDate: row.lastDate = dateEntry(trimmed, order); break;
    case TripField::ExceptDates: row.exceptDates = datesEntry(trimmed, order); break;
    case TripField::ExtraDates: row.extraDates = datesEntry(trimmed, order); break;
    case TripField::Route: row.route = text.simplified(); break;
    case TripField::Calls: row.calls = callsEntry(trimmed); break;
    case TripField::Block: row.block = text.simplified(); break;
    case TripField::Duty: row.duties = dutiesIn(trimmed); break;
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
        if (!row.eachBreak.isEmpty()) {
            return breaksKey(row.eachBreak);
        }
        return row.breaks.value > Minutes(0) ? hoursText(*row.breaks.value) : row.breaks.typed;
    case TripField::FirstDate: return keyOf(row.firstDate);
    case TripField::LastDate: return keyOf(row.lastDate);
    case TripField::ExceptDates: return keyOf(row.exceptDates);
    case TripField::ExtraDates: return keyOf(row.extraDates);
    case TripField::Route: return row.route;
    case TripField::Calls: return row.calls.value ? callsKey(*row.calls.value) : row.calls.typed;
    case TripField::Block: return row.block;
    case TripField::Duty: return row.duties.join("; ");
    }
    return {};
}

QString fieldError(const TripRow& row, TripField field, Minutes ahead) {
    switch (field) {
    case TripField::Name:
    case TripField::Route:
    case TripField::Block:
    case TripField::Duty: break;
    case TripField::Calls: return callsError(row, ahead);
    case TripField::Departs: return departureError(row);
    case TripField::Arrives: return arrivalError(row, ahead);
    case TripField::Days: return daysError(row);
    case TripField::Breaks: return breaksError(row, ahead);
    case TripField::FirstDate: return errorOf(row.firstDate);
    case TripField::LastDate: return lastDateError(row);
    case TripField::ExceptDates: return errorOf(row.exceptDates);
    case TripField::ExtraDates: return errorOf(row.extraDates);
    }
    return {};
}

QString madeUpName(bool isWayBack, qsizetype index) {
    return (isWayBack ? '2' : '1') + QString::number(index + 1).rightJustified(2, '0');
}

QString tooManyDepartures() {
    return Text::tr("The timetable is over the limit of %L1 departures each way.").arg(limits::departures);
}

} // namespace homeward
