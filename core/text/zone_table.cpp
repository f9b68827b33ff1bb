#include "text/zone_table.h"

#include "text/dates.h"

namespace homeward {
namespace {

/// "+03", "-0330" or "02:30", without any seconds.
Minutes minutesIn(QByteArray text) {
    const int sign = text.startsWith('-') ? -1 : 1;
    text.removeIf([](char c) { return c < '0' || c > '9'; });
    return sign * Minutes(text.left(2).toInt() * 60 + text.mid(2, 2).toInt());
}

} // namespace

ZoneTable::ZoneTable(const QByteArray& listing) {
    const QByteArray opening = "TZ=\"";
    for (qsizetype start = listing.indexOf(opening); start >= 0;) {
        const qsizetype name = start + opening.size();
        const qsizetype nameEnd = listing.indexOf('"', name);
        start = listing.indexOf(opening, name);
        listings_[listing.mid(name, nameEnd - name)] = listing.mid(nameEnd, start < 0 ? -1 : start - nameEnd);
    }
}

QByteArrayList ZoneTable::names() const {
    QByteArrayList all;
    for (const auto& [name, listing] : listings_) {
        all << name;
    }
    return all;
}

Zone ZoneTable::over(const QByteArray& name, Interval time) const {
    Zone zone;
    for (const QByteArray& line : has(name) ? listings_.at(name).split('\n') : QByteArrayList()) {
        // A date, the time by the new clock, and the new offset. The first line has dashes for the two.
        const QByteArrayList fields = line.split('\t');
        if (fields.size() < 3) {
            continue;
        }
        const Minutes offset = minutesIn(fields[2]);
        const QDate date = QDate::fromString(QString::fromLatin1(fields[0]), Qt::ISODate);
        const Moment at = date.isValid()
                              ? Moment(fromQDate(date).time_since_epoch()) + minutesIn(fields[1]) - offset
                              : Moment::min();
        if (at <= time.begins) {
            zone.firstOffset = offset;
        } else if (at <= time.ends) {
            zone.changes.push_back({at, offset});
        } else {
            break;
        }
    }
    return zone;
}

} // namespace homeward
