#include "project/roster_edits.h"

#include "project/events.h"
#include "roster/checker.h"
#include "roster/seams.h"
#include "roster/storing.h"
#include "text/dates.h"

namespace homeward {

using namespace roster;

void setRosters(Project& project, Timeline rosters) {
    const Timeline before = std::exchange(project.rosters, std::move(rosters));
    followEvents(project, before);
}

int storeRoster(Project& project, Roster made) {
    Timeline rosters = project.rosters;
    const int index = store(rosters, std::move(made));
    setRosters(project, std::move(rosters));
    return index;
}

void changeRoster(Project& project, int index, const std::function<void(Roster&)>& change) {
    Roster changed = project.rosters[index];
    change(changed);
    storeRoster(project, std::move(changed));
}

void removeRoster(Project& project, int index) {
    Timeline rosters = project.rosters;
    remove(rosters, index);
    setRosters(project, std::move(rosters));
}

bool nextRosterNeedsRepair(const Project& project, int index) {
    return index + 1 < project.rosters.size() &&
           !std::ranges::all_of(check(project.rosters[index + 1], project.rosters),
                                &Breach::isInOneRoundTrip);
}

void setCrews(Project& project, const std::vector<Crew>& crews, QDate today) {
    project.crews = crews;
    project.rosters.changeFrom(fromQDate(today), [&](Roster& stored) {
        for (const Crew& listed : crews) {
            if (const CrewId known = stored.find(listed); known != noCrew) {
                // A change of depot moves work, which takes a repair.
                Crew& crew = stored.crews[known];
                const Crew before = std::exchange(crew, listed);
                crew.depot = before.depot;
            }
        }
    });
}

void addRowsForNewCrews(Project& project, const std::vector<Crew>& crews, QDate today) {
    project.rosters.changeFrom(fromQDate(today), [&](Roster& stored) {
        for (const Crew& crew : crews) {
            if (!stored.isClosed && !crew.isAmong(project.crews) && stored.find(crew) == noCrew) {
                stored.crews.add(crew);
            }
        }
    });
}

void takeCrewList(Project& project, std::vector<Crew> list, QDate today) {
    const Date yesterday = fromQDate(today) - Days(1);
    for (Crew& crew : list) {
        const auto keepFrom = [&](const auto& known) {
            const auto same =
                std::ranges::find_if(known, [&](const Crew& each) { return each.isSameAs(crew); });
            for (Absence absence : same == known.end() ? std::vector<Absence>() : same->absences) {
                if (!absence.isSick) {
                    absence.last = std::min(absence.last, yesterday);
                }
                const auto holdsIt = [&](const Absence& own) { return own.holds(absence); };
                if (absence.first <= absence.last && std::ranges::none_of(crew.absences, holdsIt)) {
                    crew.absences.push_back(absence);
                }
            }
        };
        keepFrom(project.crews);
        // A crew that was only numbered so far is on no list.
        for (int index = project.rosters.indexFrom(fromQDate(today)); index < project.rosters.size();
             ++index) {
            keepFrom(project.rosters[index].crews);
        }
    }
    setCrews(project, list, today);
}

void renameCrews(Project& project, const std::map<std::string, std::string>& names) {
    for (rota::Rota& rota : project.rotas) {
        for (rota::Row& row : rota.rows) {
            row.crew.name = names.contains(row.crew.name) ? names.at(row.crew.name) : row.crew.name;
        }
    }
    for (Withdrawn& lost : project.withdrawn) {
        if (names.contains(lost.crew.name)) {
            lost.crew.name = names.at(lost.crew.name);
        }
    }
    for (Extra& extra : project.record.extras) {
        extra.crew.name = names.contains(extra.crew.name) ? names.at(extra.crew.name) : extra.crew.name;
    }
    const auto renameIn = [&](Roster& stored) {
        for (Crew& crew : stored.crews) {
            const auto renamed = names.find(crew.name);
            // A name that another crew of the roster keeps is not free.
            if (renamed != names.end() &&
                (names.contains(renamed->second) ||
                 std::ranges::count(stored.crews, renamed->second, &Crew::name) == 0)) {
                crew.name = renamed->second;
            }
        }
    };
    project.rosters.changeEach(renameIn);
    project.record.published.changeEach(renameIn);
}

void addAbsence(Project& project, const Crew& crew, const Absence& absence) {
    const auto isIt = [same = crew](const Crew& each) { return each.isSameAs(same); };
    const auto addIn = [&](auto& crews) {
        if (const auto found = std::ranges::find_if(crews, isIt); found != crews.end()) {
            found->absences.push_back(absence);
        }
    };
    addIn(project.crews);
    // A round trip of the days before may reach into it.
    project.rosters.changeFrom(absence.first - longestRoundTrip,
                               [&](Roster& stored) { addIn(stored.crews); });
}

} // namespace homeward
