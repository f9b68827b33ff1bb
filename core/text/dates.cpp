#include "text/dates.h"

namespace homeward {
namespace {

const QDate epoch(1970, 1, 1);

} // namespace

QDate toQDate(roster::Date date) {
    return epoch.addDays(date.time_since_epoch().count());
}

roster::Date fromQDate(QDate date) {
    return roster::Date(std::chrono::days(epoch.daysTo(date)));
}

} // namespace homeward
