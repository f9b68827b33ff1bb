#include "text/zones.h"

#include "text/dates.h"
#include "text/zone_table.h"

#include <QDateTime>
#include <QFile>
#include <QFileInfo>
#include <QLocale>
#include <QTimeZone>

namespace homeward {

namespace {

Zone offsetsOf(const QTimeZone& zone, DateRange dates) {
    const QDate lastWritable(9999, 12, 31);
    const QDateTime from = toQDate(dates.first).startOfDay(Qt::UTC);
    Zone result{Minutes(zone.offsetFromUtc(from) / 60)};
    for (const QTimeZone::OffsetData& change :
         zone.transitions(from, std::min(toQDate(dates.end), lastWritable).startOfDay(Qt::UTC))) {
        result.changes.push_back({fromQDateTime(change.atUtc), Minutes(change.offsetFromUtc / 60)});
    }
    return result;
}

/// Empty unless the program carries its own zones, as it does for Windows.
const ZoneTable& carriedZones() {
    static const ZoneTable table = [] {
        QFile file(":/zones.txt");
        return ZoneTable(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
    }();
    return table;
}

/// The well-known zones come before the many small ones that keep the same time.
QByteArrayList zonesByLikelihood() {
    QByteArrayList ids{QTimeZone::systemTimeZoneId()};
    ids << QTimeZone::availableTimeZoneIds(QLocale::system().territory()) << "UTC";
    QByteArrayList all = zoneNames();
    std::ranges::stable_partition(all, [](const QByteArray& id) {
        return QTimeZone::windowsIdToDefaultIanaId(QTimeZone::ianaIdToWindowsId(id)) == id;
    });
    return ids << all;
}

} // namespace

QString systemZone() {
    if (QString name = QTimeZone::systemTimeZoneId(); isKnownZone(name)) {
        return name;
    }
    const DateRange dates = DateRange::of(fromQDate(QDate::currentDate()));
    const QString fitting =
        zoneThatFits(offsetsOf(QTimeZone::systemTimeZone(), dates.widenedBy(Days(400))), dates);
    return fitting.isEmpty() ? "UTC" : fitting;
}

QString zoneThatFits(const Zone& offsets, DateRange dates) {
    // A winter alone does not tell London from Reykjavik, so a year around the dates is tried first.
    for (const DateRange tried : {dates.widenedBy(Days(366)), dates}) {
        const Interval time = offsets.intervalOf(tried);
        for (const QByteArray& id : zonesByLikelihood()) {
            if (isKnownZone(id) && zoneOver(id, tried.widenedBy(Days(2))).agreesWith(offsets, time)) {
                return id;
            }
        }
    }
    return {};
}

QByteArrayList zoneNames() {
    return carriedZones().isEmpty() ? QTimeZone::availableTimeZoneIds() : carriedZones().names();
}

bool isKnownZone(const QString& zone) {
    if (!carriedZones().isEmpty()) {
        return carriedZones().has(zone.toUtf8());
    }
    // Qt's list lacks older names such as CET, and QTimeZone alone would take any word for a POSIX rule.
    const QByteArray id = zone.toUtf8();
    return QTimeZone::isTimeZoneIdAvailable(id) ||
           (!id.contains('.') && (id.contains('/') || QFileInfo("/usr/share/zoneinfo/" + zone).isFile()) &&
            QTimeZone(id).isValid());
}

Minutes clockDifference(const QString& reference, const QString& zone, QDate date) {
    if (reference.isEmpty() || zone.isEmpty() || reference == zone || !date.isValid()) {
        return {};
    }
    const DateRange dates = DateRange::of(fromQDate(date)).widenedBy(Days(2));
    const Zone there = zoneOver(reference, dates);
    const Moment noon = there.fromLocal(fromQDate(date) + oneDay / 2);
    return zoneOver(zone, dates).offsetAt(noon) - there.offsetAt(noon);
}

Zone zoneOver(const QString& name, DateRange dates) {
    if (carriedZones().isEmpty()) {
        return offsetsOf(QTimeZone(name.toUtf8()), dates);
    }
    return carriedZones().over(
        name.toUtf8(), {Moment(dates.first.time_since_epoch()), Moment(dates.end.time_since_epoch())});
}

} // namespace homeward
