#include "project/roster_edits.h"

#include "roster/checker.h"
#include "text/dates.h"

#include <QTimeZone>

namespace homeward {
namespace {

using namespace roster;

Zone zoneOver(const QString& name, QDate first, QDate last) {
    const QTimeZone zone = name.isEmpty() ? QTimeZone::systemTimeZone() : QTimeZone(name.toUtf8());
    const QDateTime from = first.startOfDay(Qt::UTC);
    Zone result{Minutes(zone.offsetFromUtc(from) / 60)};
    for (const QTimeZone::OffsetData& change : zone.transitions(from, last.startOfDay(Qt::UTC))) {
        result.changes.push_back(
            {Minutes(change.atUtc.toSecsSinceEpoch() / 60), Minutes(change.offsetFromUtc / 60)});
    }
    return result;
}

ByTerminal<Zone> zonesFor(const Project& project, const Roster& roster) {
    return orderFor(project, toQDate(roster.start), roster.days).zones;
}

Roster partIn(const Project& project, const Roster& whole, Date first, Date end) {
    Roster part = partOf(whole, first, end);
    // A zone lists the clock changes around its roster's dates, so the whole's would look out of date.
    if (whole.zones == zonesFor(project, whole)) {
        part.zones = zonesFor(project, part);
    }
    return part;
}

} // namespace

Order orderFor(const Project& project, QDate start, int days) {
    // History lies before the start, and the last round trips end after the end.
    constexpr int margin = 100;
    Order order{fromQDate(start), days, {}, project.crews};
    for (const Terminal terminal : terminals) {
        const QString& zone = project.zones[project.zones[terminal].isEmpty() ? other(terminal) : terminal];
        order.zones[terminal] = zoneOver(zone, start.addDays(-margin), start.addDays(days + margin));
    }
    for (const Roster& earlier : project.rosters) {
        if (earlier.start < order.start && earlier.end() + std::chrono::weeks(2) > order.start) {
            order.previous = &earlier;
        }
    }
    return order;
}

bool isOutOfDate(const Roster& stored, const Project& project, const Solution& solution) {
    return roster::isOutOfDate(stored, solution, zonesFor(project, stored));
}

qsizetype storeRoster(Project& project, const Roster& made) {
    QList<Roster> before;
    QList<Roster> after;
    for (const Roster& old : std::as_const(project.rosters)) {
        if (old.start < made.start) {
            before << (old.end() <= made.start ? old : partIn(project, old, old.start, made.start));
        }
        if (old.end() > made.end()) {
            after << (old.start >= made.end() ? old : partIn(project, old, made.end(), old.end()));
        }
    }
    const qsizetype index = before.size();
    project.rosters = before << made << after;
    for (qsizetype later = index + 1; later < project.rosters.size(); ++later) {
        Roster& next = project.rosters[later];
        continueFrom(next, project.rosters[later - 1]);
    }
    return index;
}

bool nextRosterNeedsRepair(const Project& project, qsizetype index) {
    return index + 1 < project.rosters.size() &&
           !std::ranges::all_of(check(project.rosters[index + 1]), &Breach::isInOneTour);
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
    const auto addIn = [&](std::vector<Crew>& crews) {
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
