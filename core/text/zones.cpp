#include "text/zones.h"

#include "text/dates.h"

#include <QDateTime>
#include <QFileInfo>
#include <QTimeZone>

namespace homeward {

bool isKnownZone(const QString& zone) {
    // Qt's list lacks older names such as CET, and QTimeZone alone would take any word for a POSIX rule.
    const QByteArray id = zone.toUtf8();
    return QTimeZone::isTimeZoneIdAvailable(id) ||
           (!id.contains('.') && (id.contains('/') || QFileInfo("/usr/share/zoneinfo/" + zone).isFile()) &&
            QTimeZone(id).isValid());
}

Minutes clockDifference(const QString& reference, const QString& zone, QDate date) {
    if (reference.isEmpty() || zone.isEmpty() || reference == zone) {
        return {};
    }
    const QDateTime noon(date, QTime(12, 0), QTimeZone(reference.toUtf8()));
    return Minutes((QTimeZone(zone.toUtf8()).offsetFromUtc(noon) - noon.offsetFromUtc()) / 60);
}

Zone zoneOver(const QString& name, DateRange dates) {
    const QTimeZone zone = name.isEmpty() ? QTimeZone::systemTimeZone() : QTimeZone(name.toUtf8());
    const QDate lastWritable(9999, 12, 31);
    const QDateTime from = toQDate(dates.first).startOfDay(Qt::UTC);
    Zone result{Minutes(zone.offsetFromUtc(from) / 60)};
    for (const QTimeZone::OffsetData& change :
         zone.transitions(from, std::min(toQDate(dates.end), lastWritable).startOfDay(Qt::UTC))) {
        result.changes.push_back({fromQDateTime(change.atUtc), Minutes(change.offsetFromUtc / 60)});
    }
    return result;
}

} // namespace homeward
