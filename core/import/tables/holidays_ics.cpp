#include "import/tables/holidays_ics.h"

#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QRegularExpression>
#include <libical/ical.h>

#include <memory>
#include <set>

namespace homeward {
namespace {

QDate dateOf(const icaltimetype& time) {
    return {time.year, time.month, time.day};
}

/// The library takes 30 February for a date, and drops what it cannot read.
void checkDates(const QString& text, const QString& file) {
    static const QRegularExpression dated(R"(\A(?:DTSTART|DTEND)(?:;.*)?:(.*?)\s*\z)",
                                          QRegularExpression::CaseInsensitiveOption);
    Problems problems;
    for (int row = 1; const QString& line : text.split('\n')) {
        if (const auto match = dated.match(line);
            match.hasMatch() && !QDate::fromString(match.captured(1).left(8), "yyyyMMdd").isValid()) {
            problems.push_back({{file, {}, row},
                                Text::tr("%1 is not a date that exists. A calendar writes it like 20270201.")
                                    .arg(quoted(match.captured(1)))});
        }
        ++row;
    }
    refuseIfAny(std::move(problems));
}

/// The end of an event is not part of it.
int daysOf(icalcomponent* event) {
    const icaltimetype end = icalcomponent_get_dtend(event);
    const bool endsInADay = end.is_date == 0 && (end.hour > 0 || end.minute > 0);
    return std::max(1, static_cast<int>(dateOf(icalcomponent_get_dtstart(event)).daysTo(dateOf(end))) +
                           (endsInADay ? 1 : 0));
}

template <typename Visit>
void forEach(icalcomponent* event, icalproperty_kind kind, Visit visit) {
    for (icalproperty* each = icalcomponent_get_first_property(event, kind); each != nullptr;
         each = icalcomponent_get_next_property(event, kind)) {
        visit(each);
    }
}

std::set<QDate> firstDaysOf(icalcomponent* event) {
    const icaltimetype start = icalcomponent_get_dtstart(event);
    const QDate horizon = QDate::currentDate().addYears(limits::feedYears);
    std::set<QDate> days{dateOf(start)};
    forEach(event, ICAL_RRULE_PROPERTY, [&](icalproperty* rule) {
        const std::unique_ptr<icalrecur_iterator, decltype(&icalrecur_iterator_free)> repeats(
            icalrecur_iterator_new(icalproperty_get_rrule(rule), start), icalrecur_iterator_free);
        for (int count = 0; repeats && count < limits::holidays; ++count) {
            const QDate date = dateOf(icalrecur_iterator_next(repeats.get()));
            if (!date.isValid() || date > horizon) {
                break;
            }
            days.insert(date);
        }
    });
    forEach(event, ICAL_RDATE_PROPERTY,
            [&](icalproperty* more) { days.insert(dateOf(icalproperty_get_rdate(more).time)); });
    forEach(event, ICAL_EXDATE_PROPERTY,
            [&](icalproperty* less) { days.erase(dateOf(icalproperty_get_exdate(less))); });
    days.erase(QDate());
    return days;
}

} // namespace

HolidayList readIcsHolidays(const QString& text, const QString& file) {
    checkDates(text, file);
    const std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> calendar(
        icalparser_parse_string(text.toUtf8().constData()), icalcomponent_free);
    if (!calendar || !text.contains("END:VCALENDAR", Qt::CaseInsensitive)) {
        throw damagedFile(file);
    }
    HolidayList list;
    int steps = 0;
    for (icalcomponent* event = icalcomponent_get_first_component(calendar.get(), ICAL_VEVENT_COMPONENT);
         event != nullptr; event = icalcomponent_get_next_component(calendar.get(), ICAL_VEVENT_COMPONENT)) {
        const QString name = QString::fromUtf8(icalcomponent_get_summary(event)).simplified();
        if (icalcomponent_get_status(event) == ICAL_STATUS_CANCELLED ||
            !dateOf(icalcomponent_get_dtstart(event)).isValid()) {
            list.remarks.push_back(
                {{file}, Text::tr("Left out: %1, which is cancelled or has no date.").arg(quoted(name))});
            continue;
        }
        const int days = daysOf(event);
        for (const QDate first : firstDaysOf(event)) {
            steps += days;
            if (steps > limits::holidays) {
                throw Refusal({file}, tooManyHolidays());
            }
            for (int day = 0; day < days; ++day) {
                list.holidays.try_emplace(fromQDate(first) + Days(day), Holiday{name.toStdString()});
            }
        }
    }
    if (list.holidays.empty()) {
        throw Refusal({file}, Text::tr("The calendar has no event with a date."));
    }
    return list;
}

} // namespace homeward
