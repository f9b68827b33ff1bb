#include "text/dates.h"

namespace homeward {
namespace {

const QDate epoch(1970, 1, 1);

} // namespace

QDate toQDate(Date date) {
    return epoch.addDays(date.time_since_epoch().count());
}

Date fromQDate(QDate date) {
    return Date(std::chrono::days(epoch.daysTo(date)));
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
