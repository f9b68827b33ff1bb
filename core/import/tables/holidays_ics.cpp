#include "import/tables/holidays_ics.h"

#include "formats/text_file.h"
#include "import/tables/table_words.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"
#include "text/zones.h"

#include <QRegularExpression>
#include <libical/ical.h>

#include <memory>
#include <set>

namespace homeward {
namespace {

/// A fold may fall inside a letter, so lines are joined before they are decoded. Empty lines take the place
/// of those that were joined, so that the others keep their numbers.
QStringList unfoldedLines(QByteArray bytes, const QString& file) {
    if (bytes.contains('\0')) {
        bytes = decodeText(bytes, file).text.toUtf8();
    }
    QByteArrayList lines = bytes.replace("\r\n", "\n").split('\n');
    for (qsizetype index = 1, open = 0; index < lines.size(); ++index) {
        if (lines[index].startsWith(' ') || lines[index].startsWith('\t')) {
            lines[open] += std::exchange(lines[index], {}).sliced(1);
        } else if (!lines[index].isEmpty()) {
            open = index;
        }
    }
    return decodeText(lines.join('\n'), file).text.split('\n');
}

/// The library takes 30 February for a date, and drops what it cannot read.
void checkDates(const QStringList& lines, const QString& file) {
    static const QRegularExpression dated(R"(\A(?:DTSTART|DTEND)(?:;.*)?:(.*?)\s*\z)",
                                          QRegularExpression::CaseInsensitiveOption);
    Problems problems;
    for (int row = 1; const QString& line : lines) {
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

std::vector<icalproperty*> propertiesOf(icalcomponent* event, icalproperty_kind kind) {
    std::vector<icalproperty*> all;
    for (icalproperty* each = icalcomponent_get_first_property(event, kind); each != nullptr;
         each = icalcomponent_get_next_property(event, kind)) {
        all.push_back(each);
    }
    return all;
}

/// Of one calendar, or of several in one file.
std::vector<icalcomponent*> eventsIn(icalcomponent* root) {
    std::vector<icalcomponent*> all{root};
    for (std::size_t index = 0; index < all.size(); ++index) {
        for (icalcomponent* each = icalcomponent_get_first_component(all[index], ICAL_ANY_COMPONENT);
             each != nullptr; each = icalcomponent_get_next_component(all[index], ICAL_ANY_COMPONENT)) {
            all.push_back(each);
        }
    }
    std::erase_if(all, [](icalcomponent* each) { return icalcomponent_isa(each) != ICAL_VEVENT_COMPONENT; });
    return all;
}

QString nameOfEvent(icalcomponent* event) {
    return QString::fromUtf8(icalcomponent_get_summary(event)).simplified();
}

QStringList categoriesOf(icalcomponent* event) {
    QStringList words;
    for (icalproperty* each : propertiesOf(event, ICAL_CATEGORIES_PROPERTY)) {
        words << QString::fromUtf8(icalproperty_get_categories(each));
    }
    return words;
}

bool isCalledPublic(icalcomponent* event) {
    return std::ranges::any_of(categoriesOf(event),
                               [](const QString& text) { return hasWord(text, "public"); });
}

class EventReader {
public:
    EventReader(std::vector<icalcomponent*> events, QString file, QString zone)
        : events_(std::move(events)), file_(std::move(file)), zone_(std::move(zone)),
          marksPublic_(std::ranges::any_of(events_, isCalledPublic)) {
        for (icalcomponent* event : events_) {
            if (const icaltimetype was = icalcomponent_get_recurrenceid(event);
                icaltime_is_null_time(was) == 0) {
                replaced_.emplace(icalcomponent_get_uid(event), datesOf(was, {}).first);
            }
        }
    }

    HolidayList read() {
        for (icalcomponent* event : events_) {
            const icaltimetype start = icalcomponent_get_dtstart(event);
            if (icalcomponent_get_status(event) == ICAL_STATUS_CANCELLED ||
                !QDate(start.year, start.month, start.day).isValid()) {
                remark(Text::tr("Left out: %1, which is cancelled or has no date."), event);
            } else if (isObservance(event)) {
                remark(Text::tr("Left out: %1, which the calendar does not call a public holiday."), event);
            } else {
                add(event);
            }
        }
        if (list_.holidays.empty()) {
            list_.remarks.insert(list_.remarks.begin(),
                                 {{file_}, Text::tr("The calendar has no event with a date.")});
            throw Refusal(groupedByKind(list_.remarks));
        }
        list_.remarks = groupedByKind(list_.remarks);
        return std::move(list_);
    }

private:
    void remark(const QString& message, icalcomponent* event) {
        list_.remarks.push_back({{file_}, message.arg(quoted(nameOfEvent(event)))});
    }

    /// Some calendars say it in the first line of the description.
    bool isObservance(icalcomponent* event) const {
        const QStringList categories = categoriesOf(event);
        const QString description =
            QString::fromUtf8(icalcomponent_get_description(event)).section('\n', 0, 0);
        return !isCalledPublic(event) && !hasWord(description, "public") &&
               (hasWord(categories.join(' '), "observance") ||
                hasWord(description.section(' ', 0, 2), "observance") ||
                (marksPublic_ && !categories.isEmpty()));
    }

    /// The end of an event is not part of it. Midnight is taken as it is written, and whole days from another
    /// time are whole days by some other clock.
    DateRange datesOf(icaltimetype start, std::optional<icaltimetype> end) const {
        const auto written = [](icaltimetype time) {
            return QDateTime({time.year, time.month, time.day}, {time.hour, time.minute}, Qt::UTC);
        };
        constexpr qint64 hour = 3600;
        QDateTime begins = written(start);
        const qint64 length = end ? std::max<qint64>(0, begins.secsTo(written(*end))) : 0;
        if (start.zone != nullptr && begins.time() != QTime(0, 0) && begins.isValid()) {
            const QDateTime utc = written(icaltime_convert_to_zone(start, icaltimezone_get_utc_timezone()));
            const Minutes offset = zoneOver(zone_, DateRange::of(fromQDate(begins.date())).widenedBy(Days(2)))
                                       .offsetAt(fromQDateTime(utc));
            begins = utc.addSecs(std::chrono::seconds(offset).count());
        }
        if (length > hour && (length + hour) % (24 * hour) <= 2 * hour &&
            (begins.time().hour() >= 21 || begins.time().hour() <= 3)) {
            const Date first = fromQDate(begins.addSecs(12 * hour).date());
            return {first, first + Days((length + hour) / (24 * hour))};
        }
        return {fromQDate(begins.date()),
                fromQDate(begins.addSecs(std::max<qint64>(0, length - 1)).date()) + Days(1)};
    }

    /// The first day and the number of days of each time that the event comes.
    std::map<Date, int> occurrencesOf(icalcomponent* event) {
        const icaltimetype start = icalcomponent_get_dtstart(event);
        const icaltimetype end = icalcomponent_get_dtend(event);
        const DateRange own =
            datesOf(start, icaltime_is_null_time(end) == 0 ? std::optional(end) : std::nullopt);
        const auto firstDayAt = [&](icaltimetype time) {
            return datesOf(time, {}).first +
                   (time.is_date == 0 ? own.first - datesOf(start, {}).first : Days(0));
        };
        std::map<Date, int> all{{own.first, own.days()}};
        bool isUnread =
            std::ranges::any_of(propertiesOf(event, ICAL_XLICERROR_PROPERTY), [](icalproperty* error) {
                return QString::fromUtf8(icalproperty_get_xlicerror(error))
                    .contains(QRegularExpression("RRULE|RDATE|EXDATE"));
            });
        for (icalproperty* rule : propertiesOf(event, ICAL_RRULE_PROPERTY)) {
            const std::unique_ptr<icalrecur_iterator, decltype(&icalrecur_iterator_free)> repeats(
                icalrecur_iterator_new(icalproperty_get_rrule(rule), start), icalrecur_iterator_free);
            isUnread = isUnread || !repeats;
            for (int count = 0; repeats && count < limits::holidays; ++count) {
                const icaltimetype next = icalrecur_iterator_next(repeats.get());
                if (const QDate date(next.year, next.month, next.day);
                    !date.isValid() || date > QDate::currentDate().addYears(limits::feedYears)) {
                    break;
                }
                all[firstDayAt(next)] = own.days();
            }
        }
        for (icalproperty* more : propertiesOf(event, ICAL_RDATE_PROPERTY)) {
            const auto [time, period] = icalproperty_get_rdate(more);
            if (QDate(time.year, time.month, time.day).isValid()) {
                all[firstDayAt(time)] = own.days();
            } else if (QDate(period.start.year, period.start.month, period.start.day).isValid()) {
                const DateRange dates =
                    datesOf(period.start, icaltime_is_null_time(period.end) == 0
                                              ? period.end
                                              : icaltime_add(period.start, period.duration));
                all[dates.first] = dates.days();
            }
        }
        for (icalproperty* less : propertiesOf(event, ICAL_EXDATE_PROPERTY)) {
            all.erase(firstDayAt(icalproperty_get_exdate(less)));
        }
        if (isUnread) {
            remark(Text::tr("The rule by which %1 repeats cannot be read. Add its other dates by hand."),
                   event);
        }
        return all;
    }

    void add(icalcomponent* event) {
        const bool isSeries = icaltime_is_null_time(icalcomponent_get_recurrenceid(event)) != 0;
        for (const auto& [first, days] : occurrencesOf(event)) {
            if (isSeries && replaced_.contains({icalcomponent_get_uid(event), first})) {
                continue;
            }
            if (steps_ += days; steps_ > limits::holidays) {
                throw Refusal({file_}, tooManyHolidays());
            }
            for (int day = 0; day < days; ++day) {
                list_.holidays.try_emplace(first + Days(day), Holiday{nameOfEvent(event).toStdString()});
            }
        }
    }

    std::vector<icalcomponent*> events_;
    QString file_;
    QString zone_;
    bool marksPublic_; ///< Some events have that category, and so those of other categories are no holidays.
    std::set<std::pair<QString, Date>> replaced_; ///< By its series, each time that another event takes over.
    HolidayList list_;
    int steps_ = 0;
};

} // namespace

bool isIcsCalendar(const QByteArray& bytes) {
    constexpr qsizetype opening = 200;
    return bytes.left(opening).replace('\0', QByteArray()).toUpper().contains("BEGIN:VCALENDAR");
}

HolidayList readIcsHolidays(const QByteArray& bytes, const QString& file, const QString& zone) {
    QStringList lines = unfoldedLines(bytes, file);
    checkDates(lines, file);
    lines.removeAll(QString());
    const QString text = lines.join("\r\n") + "\r\n";
    const std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> root(
        icalparser_parse_string(text.toUtf8().constData()), icalcomponent_free);
    if (!root || text.count("BEGIN:VCALENDAR", Qt::CaseInsensitive) !=
                     text.count("END:VCALENDAR", Qt::CaseInsensitive)) {
        throw damagedFile(file);
    }
    return EventReader(eventsIn(root.get()), file, zone).read();
}

} // namespace homeward
