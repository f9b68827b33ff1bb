#include "text/zones.h"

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

} // namespace homeward
