#include "text/dates.h"

#include "text/translate.h"

namespace homeward {
namespace {

// Constant, since other files use it before main() begins.
constexpr QDate epoch = QDate::fromJulianDay(2'440'588);

} // namespace

QDate toQDate(Date date) {
    return epoch.addDays(date.time_since_epoch().count());
}

Date fromQDate(QDate date) {
    return Date(std::chrono::days(epoch.daysTo(date)));
}

QString isoText(Date date) {
    return toQDate(date).toString(Qt::ISODate);
}

QString isoStamp(const QDateTime& time) {
    return time.toString(Qt::ISODate).replace('Z', "+00:00");
}

QString dateText(Date date) {
    return languageLocale().toString(toQDate(date), "ddd d MMM");
}

QDateTime toQDateTime(Moment moment, Minutes offset) {
    using std::chrono::seconds;
    return QDateTime::fromSecsSinceEpoch(seconds(moment.time_since_epoch()).count(), Qt::OffsetFromUTC,
                                         static_cast<int>(seconds(offset).count()));
}

Moment fromQDateTime(const QDateTime& time) {
    return Moment(std::chrono::floor<Minutes>(std::chrono::seconds(time.toSecsSinceEpoch())));
}

} // namespace homeward
