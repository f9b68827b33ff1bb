#include "formats/files.h"
#include "project/events.h"
#include "report/roster_exports.h"
#include "report/shift_words.h"
#include "text/dates.h"
#include "text/translate.h"

#include <QDir>
#include <QRegularExpression>
#include <libical/ical.h>

#include <memory>
#include <set>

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

class Calendars {
public:
    Calendars(const RosterReport& report, const Project& project, QDateTime now)
        : report_(report), roster_(report.roster()), project_(project), now_(std::move(now)) {
        nameEvents(roster_, project);
    }

    /// For one crew, or else for all. Empty if it has no event.
    QByteArray of(std::optional<CrewId> only) const {
        const std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> calendar(
            icalcomponent_new_vcalendar(), icalcomponent_free);
        icalcomponent_add_property(calendar.get(), icalproperty_new_version("2.0"));
        icalcomponent_add_property(calendar.get(), icalproperty_new_prodid("-//Homeward//Roster//EN"));
        std::set<EventId> written;
        for (const CrewId crew : only ? std::vector{*only} : report_.crews()) {
            for (const auto* events : {&roster_.roundTrips, &roster_.standbys}) {
                for (const RosteredRoundTrip& each : *events) {
                    if (each.crew == crew) {
                        written.insert(each.event);
                        icalcomponent_add_component(calendar.get(),
                                                    eventOf(each, events == &roster_.standbys));
                    }
                }
            }
        }
        for (const Withdrawn& lost : project_.withdrawn) {
            const Date date =
                roster_.network.zoneOf(lost.crew.depot).dateAt(lost.away.begins + roster_.rules.signOn);
            if (roster_.dates().contains(date) && (!only || roster_.crews[*only].isSameAs(lost.crew)) &&
                written.insert(lost.event).second) {
                icalcomponent* event = bareEvent(lost.event, lost.away, Text::tr("Cancelled"));
                icalcomponent_set_status(event, ICAL_STATUS_CANCELLED);
                icalcomponent_add_component(calendar.get(), event);
            }
        }
        const std::unique_ptr<char, decltype(&icalmemory_free_buffer)> text(
            icalcomponent_as_ical_string_r(calendar.get()), icalmemory_free_buffer);
        return written.empty() ? QByteArray() : QByteArray(text.get());
    }

private:
    icalcomponent* bareEvent(const EventId& id, Interval time, const QString& summary) const {
        icalcomponent* event = icalcomponent_new_vevent();
        icalcomponent_set_uid(event, eventText(id).toUtf8().constData());
        icalcomponent_set_dtstamp(event, utc(now_));
        // Calendars replace an event only if its sequence has risen. The time keeps it rising where the
        // project goes back to an earlier state, or is made anew from the timetables.
        icalcomponent_set_sequence(
            event, static_cast<int>(QDate(2020, 1, 1).startOfDay(Qt::UTC).secsTo(now_)) + project_.revision);
        icalcomponent_set_dtstart(event, utc(toQDateTime(time.begins)));
        icalcomponent_set_dtend(event, utc(toQDateTime(time.ends)));
        icalcomponent_set_summary(event, textOf(summary).constData());
        return event;
    }

    icalcomponent* eventOf(const RosteredRoundTrip& each, bool isStandby) const {
        icalcomponent* event =
            bareEvent(each.event, each.away(roster_.rules),
                      report_.crewName(each.crew) + ": " +
                          (isStandby ? kindTitle(ShiftKind::Standby) : report_.roundTripName(each)));
        // It may have been sent as cancelled before.
        icalcomponent_set_status(event, ICAL_STATUS_CONFIRMED);
        icalcomponent_set_location(event, textOf(report_.depotName(each.depot)).constData());
        if (!isStandby) {
            icalcomponent_set_description(event, textOf(report_.roundTripLines(each).join('\n')).constData());
        }
        return event;
    }

    const RosterReport& report_;
    Roster roster_;
    const Project& project_;
    QDateTime now_;
};

/// One that every system takes, and that differs from those in use even where case is ignored.
QString fileNameOf(QString name, QSet<QString>& used) {
    constexpr qsizetype longest = 60;
    static const QRegularExpression unfit(R"([\x00-\x1F<>:"/\\|?*]|^\.|^(?=(con|prn|aux|nul|com\d|lpt\d)$))",
                                          QRegularExpression::CaseInsensitiveOption);
    const QString stem = name.replace(unfit, "_").left(longest);
    name = stem;
    for (int copy = 2; used.contains(name.toCaseFolded()); ++copy) {
        name = stem + ' ' + QString::number(copy);
    }
    used << name.toCaseFolded();
    return name + ".ics";
}

Refusal noEvents() {
    return {{}, Text::tr("There is no round trip to put in a calendar.")};
}

} // namespace

QByteArray rosterIcs(const RosterReport& report, const Project& project, const QDateTime& now) {
    QByteArray bytes = Calendars(report, project, now).of(report.onlyCrew());
    if (bytes.isEmpty()) {
        throw noEvents();
    }
    return bytes;
}

int writeCalendars(const QString& folder, const RosterReport& report, const Project& project,
                   const Watch& watch) {
    const Calendars calendars(report, project, QDateTime::currentDateTimeUtc());
    if (!QDir().mkpath(folder)) {
        throw Refusal({folder}, Text::tr("The folder cannot be made."));
    }
    QSet<QString> used;
    for (const CrewId crew : report.crews()) {
        watch.check();
        if (const QByteArray bytes = crew == noCrew ? QByteArray() : calendars.of(crew); !bytes.isEmpty()) {
            writeFile(QDir(folder).filePath(fileNameOf(report.crewName(crew), used)), bytes);
        }
    }
    if (used.isEmpty()) {
        throw noEvents();
    }
    return static_cast<int>(used.size());
}

} // namespace homeward
