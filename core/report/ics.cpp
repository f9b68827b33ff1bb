#include "report/roster_exports.h"
#include "text/dates.h"
#include "text/translate.h"

#include <QRegularExpression>
#include <QUuid>
#include <libical/ical.h>

#include <memory>

namespace homeward {
namespace {

using namespace roster;

icaltimetype utc(const QDateTime& time) {
    return icaltime_from_timet_with_zone(time.toSecsSinceEpoch(), 0, icaltimezone_get_utc_timezone());
}

/// RFC 5545 allows no control character in text but the tab and the line end.
QByteArray textOf(QString text) {
    static const QRegularExpression controls(R"([\x00-\x08\x0B-\x1F\x7F])");
    return text.remove(controls).toUtf8();
}

/// One for each round trip. A trip is known by its name, which outlives a new import, unless another shares
/// it.
QList<QByteArray> uidsOf(const RosterReport& report) {
    const std::vector<RosteredRoundTrip>& roundTrips = report.roster().roundTrips;
    QStringList keys;
    QHash<QString, int> uses;
    for (const RosteredRoundTrip& roundTrip : roundTrips) {
        const Ends line(roundTrip.firstDrive().from, roundTrip.firstDrive().to);
        keys << QStringList{report.placeName(line.first), report.placeName(line.second),
                            report.depotName(roundTrip.depot),
                            toQDate(report.roster().dateOf(roundTrip)).toString(Qt::ISODate),
                            QString::fromStdString(roundTrip.firstDrive().name)}
                    .join('\n');
        ++uses[keys.back()];
    }
    QList<QByteArray> uids;
    for (qsizetype index = 0; QString key : keys) {
        if (uses[key] > 1) {
            key += '\n' + QString::number(static_cast<int>(roundTrips[index].firstDrive().trip));
            key += '\n' + QString::number(uses[key]++);
        }
        uids << QUuid::createUuidV5(QUuid(), key).toByteArray(QUuid::WithoutBraces);
        ++index;
    }
    return uids;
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
    const QList<QByteArray> uids = uidsOf(report);
    for (const CrewId crew : report.crews()) {
        for (const int index : report.totals(crew).roundTrips) {
            const RosteredRoundTrip& roundTrip = roster.roundTrips[index];
            const Interval away = roundTrip.away(roster.rules);
            icalcomponent* event = icalcomponent_new_vevent();
            icalcomponent_set_uid(event, uids[index].constData());
            icalcomponent_set_dtstamp(event, utc(now));
            icalcomponent_set_sequence(event, sequence);
            icalcomponent_set_dtstart(event, utc(toQDateTime(away.begins)));
            icalcomponent_set_dtend(event, utc(toQDateTime(away.ends)));
            icalcomponent_set_summary(
                event, textOf(report.crewName(crew) + ": " + report.roundTripName(roundTrip)).constData());
            icalcomponent_set_location(event, textOf(report.depotName(roundTrip.depot)).constData());
            icalcomponent_set_description(event,
                                          textOf(report.roundTripLines(roundTrip).join('\n')).constData());
            icalcomponent_add_component(calendar.get(), event);
        }
    }
    if (icalcomponent_count_components(calendar.get(), ICAL_VEVENT_COMPONENT) == 0) {
        throw Refusal({}, Text::tr("There is no round trip to put in a calendar."));
    }
    const std::unique_ptr<char, decltype(&icalmemory_free_buffer)> text(
        icalcomponent_as_ical_string_r(calendar.get()), icalmemory_free_buffer);
    return text.get();
}

} // namespace homeward
