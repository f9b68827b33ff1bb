#include "text/time_words.h"

#include "text/translate.h"

#include <array>

namespace homeward {
namespace {

constexpr std::array weekdayKeys{QT_TRANSLATE_NOOP("Text", "Mon"), QT_TRANSLATE_NOOP("Text", "Tue"),
                                 QT_TRANSLATE_NOOP("Text", "Wed"), QT_TRANSLATE_NOOP("Text", "Thu"),
                                 QT_TRANSLATE_NOOP("Text", "Fri"), QT_TRANSLATE_NOOP("Text", "Sat"),
                                 QT_TRANSLATE_NOOP("Text", "Sun")};

QString twoDigits(long long number) {
    return QString::number(number).rightJustified(2, '0');
}

/// Three days or more in a row become a range, also across the weekend.
template <typename Name>
QString listDays(Weekdays days, Name name, const QString& dash) {
    int start = 0;
    while (days.has(start) && days.has(start - 1) && start > -daysInWeek) {
        --start;
    }
    start = days.has(start + 2) ? start : 0;

    QStringList parts;
    for (int day = start; day < start + daysInWeek; ++day) {
        if (!days.has(day)) {
            continue;
        }
        int last = day;
        while (last + 1 < start + daysInWeek && days.has(last + 1)) {
            ++last;
        }
        last = last - day >= 2 ? last : day;
        parts << (last == day ? name(day) : name(day) + dash + name(last));
        day = last;
    }
    return parts.join(", ");
}

} // namespace

QString lengthText(Minutes length) {
    const auto minutes = length.count();
    return minutes < 60 ? Text::tr("%1 min").arg(minutes)
                        : Text::tr("%1 h %2").arg(QString::number(minutes / 60), twoDigits(minutes % 60));
}

QString changeText(Minutes change) {
    return (change < Minutes(0) ? "−" : "+") + lengthText(std::chrono::abs(change));
}

QString hoursText(Minutes length) {
    return QString::number(length.count() / 60) + ':' + twoDigits(length.count() % 60);
}

QString clockText(Minutes time) {
    return hoursText(wrap(time, oneDay)).rightJustified(5, '0');
}

QString clockText(Minutes time, Minutes since) {
    const int days = dayOf(time) - dayOf(since);
    return days == 0 ? clockText(time) : clockText(time) + QString::asprintf(" %+d", days);
}

QString weekClockText(Minutes time) {
    return weekdayText(dayOf(time)) + ' ' + clockText(time);
}

QString weekdayText(int day) {
    return Text::tr(weekdayKeys.at(wrapWeekday(day)));
}

QString daysText(Weekdays days) {
    return days.empty()     ? Text::tr("None", "days of the week")
           : days.isDaily() ? Text::tr("Daily")
                            : listDays(days, weekdayText, "–");
}

QString daysKey(Weekdays days) {
    const auto key = [](int day) { return QString(weekdayKeys.at(wrapWeekday(day))); };
    return days.empty() ? "none" : days.isDaily() ? "daily" : listDays(days, key, "-");
}

} // namespace homeward
