#include "project/roster_edits.h"

#include "pairing/dated_plan.h"
#include "roster/checker.h"
#include "roster/seams.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/translate.h"

#include <QTimeZone>

namespace homeward {
namespace {

using namespace roster;

Zone zoneOver(const QString& name, QDate first, QDate last) {
    const QTimeZone zone = name.isEmpty() ? QTimeZone::systemTimeZone() : QTimeZone(name.toUtf8());
    const QDate lastWritable(9999, 12, 31);
    const QDateTime from = first.startOfDay(Qt::UTC);
    Zone result{Minutes(zone.offsetFromUtc(from) / 60)};
    for (const QTimeZone::OffsetData& change :
         zone.transitions(from, std::min(last, lastWritable).startOfDay(Qt::UTC))) {
        result.changes.push_back({fromQDateTime(change.atUtc), Minutes(change.offsetFromUtc / 60)});
    }
    return result;
}

Network networkFor(const Project& project, DateRange dates) {
    // Some rules are counted over the rosters of a year, and the farthest of those may last another.
    constexpr int margin = 2 * limits::rosterDays + 60;
    ByTerminal<Zone> zones;
    for (const Terminal terminal : terminals) {
        const QString& zone = project.zones[project.zones[terminal].isEmpty() ? other(terminal) : terminal];
        zones[terminal] =
            zoneOver(zone, toQDate(dates.first).addDays(-margin), toQDate(dates.end).addDays(margin));
    }
    return networkOfLine(zones);
}

bool isTooLarge(const Solution& solution, int days) {
    return std::ssize(solution.plan->roundTrips) * days / (solution.departures().period() / oneDay) >
           limits::rosterRoundTrips;
}

/// The days before a roster on which a round trip may leave that is carried into it.
Date firstCarried(const Solution& solution, Date start) {
    return start - std::chrono::ceil<Days>(solution.plan->figures.longest) - Days(1);
}

} // namespace

Order orderFor(const Project& project, const Solution& solution, QDate start, int days) {
    if (isTooLarge(solution, days)) {
        throw Refusal({},
                      Text::tr("The roster would be over the limit of %L1 round trips. Choose fewer days.")
                          .arg(limits::rosterRoundTrips));
    }
    const DateRange dates{fromQDate(start), fromQDate(start.addDays(days))};
    Order order{dates.first, days,          project.rules,       networkFor(project, dates),
                {},          project.crews, project.allRosters()};
    order.roundTrips = datedRoundTrips(solution, order.network,
                                       {firstCarried(solution, dates.first), dates.end + lookAhead});
    return order;
}

bool isOutOfDate(const Roster& stored, const Project& project, const Solution& solution) {
    return !solution.plan || isTooLarge(solution, stored.days) ||
           roster::isOutOfDate(stored, orderFor(project, solution, toQDate(stored.start), stored.days));
}

std::vector<DatedLeg> carriedInLegs(Roster stored, const Project& project, const Solution* current) {
    if (stored.carriedIn.empty() && stored.currentFrom == stored.start && current != nullptr) {
        stored.carriedIn =
            datedRoundTrips(*current, stored.network, {firstCarried(*current, stored.start), stored.start});
    }
    return roster::carriedInLegs(stored, project.allRosters());
}

qsizetype storeRoster(Project& project, const Roster& made) {
    QList<Roster> before;
    QList<Roster> after;
    for (const Roster& old : std::as_const(project.rosters)) {
        if (old.start < made.start) {
            before << (old.end() <= made.start ? old : partOf(old, {old.start, made.start}));
        }
        if (old.end() > made.end()) {
            after << (old.start >= made.end() ? old : partOf(old, {made.end(), old.end()}));
        }
    }
    const qsizetype index = before.size();
    project.rosters = before << made << after;
    for (qsizetype later = index + 1; later < project.rosters.size(); ++later) {
        Roster& next = project.rosters[later];
        takeHistory(next, project.allRosters());
    }
    return index;
}

bool nextRosterNeedsRepair(const Project& project, qsizetype index) {
    return index + 1 < project.rosters.size() &&
           !std::ranges::all_of(check(project.rosters[index + 1], project.allRosters()),
                                &Breach::isInOneRoundTrip);
}

void setCrews(Project& project, const std::vector<Crew>& crews, QDate today) {
    project.crews = crews;
    for (Roster& stored : project.rosters) {
        if (stored.end() <= fromQDate(today)) {
            continue;
        }
        for (Crew& crew : stored.crews) {
            if (const auto listed = std::ranges::find(crews, crew.name, &Crew::name); listed != crews.end()) {
                crew.absences = listed->absences;
                crew.firstDay = listed->firstDay;
                crew.lastDay = listed->lastDay;
            }
        }
    }
}

void renameCrews(Project& project, const std::map<std::string, std::string>& names) {
    for (Roster& stored : project.rosters) {
        for (Crew& crew : stored.crews) {
            const auto renamed = names.find(crew.name);
            // A name that another crew of the roster keeps is not free.
            if (renamed != names.end() &&
                (names.contains(renamed->second) ||
                 std::ranges::count(stored.crews, renamed->second, &Crew::name) == 0)) {
                crew.name = renamed->second;
            }
        }
    }
}

void addAbsence(Project& project, const std::string& crew, const Absence& absence) {
    const auto addIn = [&](auto& crews) {
        if (const auto found = std::ranges::find(crews, crew, &Crew::name); found != crews.end()) {
            found->absences.push_back(absence);
        }
    };
    addIn(project.crews);
    for (Roster& stored : project.rosters) {
        addIn(stored.crews);
    }
}

} // namespace homeward
