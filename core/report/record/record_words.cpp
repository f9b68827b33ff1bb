#include "report/record/record_words.h"

#include "project/record/closing.h"
#include "project/record/work_edits.h"
#include "report/cover_words.h"
#include "report/record/bus_words.h"
#include "roster/handover.h"
#include "roster/storing.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {

using namespace roster;

QString moneyText(long long hundredths, const Pay& pay) {
    return (languageLocale().toString(static_cast<double>(hundredths) / 100, 'f', 2) + ' ' +
            QString::fromStdString(pay.currency))
        .trimmed();
}

std::optional<long long> costOfHours(const RosterReport& report) {
    long long cost = 0;
    for (const CrewId crew : report.crews()) {
        cost += crew == noCrew || report.roster().crews[crew].isOutside
                    ? 0
                    : report.record().pay.costOf(report.totals(crew).hours);
    }
    return report.record().pay.wage > 0 ? std::optional(cost) : std::nullopt;
}

QString stampText(const Roster& roster, Moment moment) {
    return toQDateTime(moment, roster.network.zones[PlaceId()].offsetAt(moment)).toString("yyyy-MM-dd HH:mm");
}

CrewDays changesSincePublished(const RosterReport& report) {
    return changesSince(report.record().published, report.roster());
}

QString standingText(const RosterReport& report) {
    QStringList parts;
    if (const auto at = publishedAt(report.record(), report.roster())) {
        parts << Text::tr("Published %1").arg(stampText(report.roster(), *at));
        if (const auto count = static_cast<int>(changesSincePublished(report).size()); count > 0) {
            parts << Text::tr("%n day(s) changed since", nullptr, count);
        }
    }
    return (report.roster().isClosed ? parts << Text::tr("Closed") : parts).join(" · ");
}

QStringList logLines(const RosterReport& report) {
    QStringList lines;
    for (const LogEntry& entry : report.record().log) {
        const std::optional<int> index = report.rosters().indexOn(entry.roster);
        if ((index ? report.rosters()[*index].dates() : DateRange::of(entry.roster))
                .within(report.roster().dates())
                .days() > 0) {
            lines << stampText(report.roster(), entry.at) + "  " + entry.text;
        }
    }
    return lines;
}

QStringList breachLines(const Project& project, const std::vector<StoredBreach>& breaches) {
    QStringList lines;
    std::map<int, RosterReport> reports;
    for (const auto& [index, breach] : breaches) {
        lines << reports.try_emplace(index, project.rosters[index], project).first->second.breachText(breach);
    }
    lines.removeDuplicates();
    return lines;
}

QString holdsText(const RosterReport& report, const std::vector<Hold>& holds) {
    QStringList parts;
    for (const auto& [run, by] : holds) {
        parts << Text::tr("%1 by %2", "a trip is held").arg(report.tripTitle(run), lengthText(by));
    }
    return Text::tr("Hold %1").arg(parts.join(", "));
}

QString extraText(const Extra& extra, const Project& project) {
    const ExtraTimes times = timesOf(extra, project);
    const QString title = QString::fromStdString(extra.title);
    QStringList parts{dateText(times.date) + ' ' + times.begins + "–" +
                          (extra.back ? times.backEnds : times.ends),
                      extra.isHire ? Text::tr("Hire: %1").arg(title) : title,
                      QString::fromStdString((extra.from + extra.to).empty() ? std::string()
                                                                             : extra.from + " → " + extra.to),
                      QString::fromStdString(extra.isHire ? std::string() : extra.crew.name)};
    parts.removeAll(QString());
    return parts.join(" · ");
}

QStringList troublesOfExtra(const Project& project, int id) {
    const DateRange dates = datesOfExtra(*std::ranges::find(project.record.extras, id, &Extra::id), project);
    QStringList lines;
    for (const Roster& stored : project.rosters) {
        if (stored.dates().within(dates).days() == 0) {
            continue;
        }
        const RosterReport report(stored, project);
        const auto isIt = [&](const DatedRoundTrip& each) {
            return each.isExtra() && each.legs.front().trip == static_cast<TripId>(id);
        };
        const Checker checker(stored, project.rosters);
        const auto isBeyondAll = [&](const DatedRoundTrip& each) {
            return isIt(each) && std::ranges::all_of(stored.crews.ids(), [&](CrewId crew) {
                       return stored.crews[crew].isOutside || stored.crews[crew].depot != each.depot ||
                              hindranceToNew(checker, crew, each);
                   });
        };
        lines << busShortages(report, dates) << nearestMisses(report, project.rosters, isBeyondAll);
        for (const Breach& breach : report.breaches()) {
            if (isIt(stored.roundTrips[breach.roundTrip])) {
                lines << report.breachText(breach);
            }
        }
    }
    return lines;
}

} // namespace homeward
