#include "io/roster/crew_list.h"
#include "io/roster/exports.h"

#include <QUuid>
#include <libical/ical.h>

#include <memory>

namespace homeward::io {
namespace {

using namespace roster;

icaltimetype utc(qint64 seconds) {
    return icaltime_from_timet_with_zone(seconds, 0, icaltimezone_get_utc_timezone());
}

QByteArray uidOf(const RosterReport& report, const Tour& tour) {
    const DatedLeg& driven = tour.out.passenger ? tour.back : tour.out;
    const QString key = QStringList{report.names().a, report.names().b,
                                    toQDate(report.roster().dateOf(tour)).toString(Qt::ISODate),
                                    QString::number(static_cast<int>(driven.trip))}
                            .join('\n');
    return QUuid::createUuidV5(QUuid(), key).toByteArray(QUuid::WithoutBraces);
}

} // namespace

QByteArray rosterIcs(const RosterReport& report, const QDateTime& now) {
    const Roster& roster = report.roster();
    const std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> calendar(
        icalcomponent_new_vcalendar(), icalcomponent_free);
    icalcomponent_add_property(calendar.get(), icalproperty_new_version("2.0"));
    icalcomponent_add_property(calendar.get(), icalproperty_new_prodid("-//Homeward//Roster//EN"));

    // Calendars replace an event only if its sequence has risen, which the minutes since 2020 do.
    const int sequence = static_cast<int>(QDate(2020, 1, 1).startOfDay(Qt::UTC).secsTo(now) / 60);
    QHash<QByteArray, int> seen;
    for (const int crew : report.crews()) {
        for (const int index : report.totals(crew).tours) {
            const Tour& tour = roster.tours[index];
            const QByteArray uid = uidOf(report, tour);
            const int repeats = seen[uid]++;
            icalcomponent* event = icalcomponent_new_vevent();
            icalcomponent_set_uid(
                event, QByteArray(uid + (repeats > 0 ? '-' + QByteArray::number(repeats) : QByteArray()))
                           .constData());
            icalcomponent_set_dtstamp(event, utc(now.toSecsSinceEpoch()));
            icalcomponent_set_sequence(event, sequence);
            icalcomponent_set_dtstart(event, utc((tour.out.departs - roster.rules.signOn).count() * 60));
            icalcomponent_set_dtend(event, utc((tour.back.arrives + roster.rules.signOff).count() * 60));
            icalcomponent_set_summary(
                event, QString(report.crewName(crew) + ": " + report.tourName(tour)).toUtf8().constData());
            icalcomponent_set_location(event, report.names()[tour.depot].toUtf8().constData());
            icalcomponent_set_description(event, report.tourLines(tour).join('\n').toUtf8().constData());
            icalcomponent_add_component(calendar.get(), event);
        }
    }
    const std::unique_ptr<char, decltype(&icalmemory_free_buffer)> text(
        icalcomponent_as_ical_string_r(calendar.get()), icalmemory_free_buffer);
    return text.get();
}

} // namespace homeward::io
