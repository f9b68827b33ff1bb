#include "project/roster_edits.h"

#include "project/events.h"
#include "roster/changes.h"
#include "roster/checker.h"
#include "roster/make_roster.h"
#include "roster/seams.h"
#include "text/dates.h"

namespace homeward {

using namespace roster;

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
    const QList<Roster> replaced = std::exchange(project.rosters, before << made << after);
    for (qsizetype later = index + 1; later < project.rosters.size(); ++later) {
        Roster& next = project.rosters[later];
        takeHistory(next, project.allRosters());
    }
    followEvents(project, replaced);
    return index;
}

void changeRoster(Project& project, qsizetype index, const std::function<void(Roster&)>& change) {
    Roster changed = project.rosters.at(index);
    change(changed);
    noteChanges(changed, project.rosters.at(index));
    storeRoster(project, changed);
}

void removeRoster(Project& project, qsizetype index) {
    const QList<Roster> before = project.rosters;
    project.rosters.remove(index);
    followEvents(project, before);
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
        for (const Crew& listed : crews) {
            if (const CrewId known = stored.find(listed); known != noCrew) {
                // A change of depot moves work, which takes a repair.
                Crew& crew = stored.crews[known];
                const Crew before = std::exchange(crew, listed);
                crew.depot = before.depot;
            }
        }
    }
}

void renameCrews(Project& project, const std::map<std::string, std::string>& names) {
    for (Withdrawn& lost : project.withdrawn) {
        lost.crew.name = names.contains(lost.crew.name) ? names.at(lost.crew.name) : lost.crew.name;
    }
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

void addAbsence(Project& project, const Crew& crew, const Absence& absence) {
    const auto isIt = [same = crew](const Crew& each) { return each.isSameAs(same); };
    const auto addIn = [&](auto& crews) {
        if (const auto found = std::ranges::find_if(crews, isIt); found != crews.end()) {
            found->absences.push_back(absence);
        }
    };
    addIn(project.crews);
    for (Roster& stored : project.rosters) {
        addIn(stored.crews);
    }
}

} // namespace homeward
