#include "project/crew_edits.h"

#include "roster/seams.h"
#include "text/dates.h"

namespace homeward {

using namespace roster;

namespace {

void mergeTerms(labour::Terms& known, const labour::Terms& stated) {
    const auto take = [&](auto term) {
        known.*term = stated.*term == labour::Terms().*term ? known.*term : stated.*term;
    };
    take(&labour::Terms::maxHours);
    take(&labour::Terms::worksOn);
    take(&labour::Terms::earliest);
    take(&labour::Terms::latest);
    take(&labour::Terms::worksNights);
    if (!stated.lines.empty() || !stated.routes.empty()) {
        known.lines = stated.lines;
        known.routes = stated.routes;
    }
}

} // namespace

using namespace roster;

void markDays(Crew& crew, const DateSet& days, bool isLeave) {
    DateSet leave = isLeave ? days : DateSet();
    std::vector<Absence> kept;
    for (const Absence& absence : crew.absences) {
        DateSet left;
        left.add(absence.dates());
        std::ranges::for_each(days.ranges(), [&](DateRange range) { left.remove(range); });
        for (const DateRange range : left.ranges()) {
            if (absence.isSick || absence.isHalfDay()) {
                kept.push_back({range.first, range.last(), absence.isSick,
                                range.first == absence.first ? absence.since : Minutes(0), absence.until});
            } else {
                leave.add(range);
            }
        }
    }
    crew.absences.clear();
    for (const DateRange range : leave.ranges()) {
        crew.absences.push_back({range.first, range.last()});
    }
    crew.absences.insert(crew.absences.end(), kept.begin(), kept.end());
}

void mergeCrews(std::vector<Crew>& listed, const std::vector<Crew>& more) {
    // Two of one name in `more` are two people, so each listed crew is matched once.
    std::vector<bool> isMatched(listed.size());
    for (const Crew& crew : more) {
        std::size_t index = 0;
        while (index < isMatched.size() && (isMatched[index] || !listed[index].isSameAs(crew))) {
            ++index;
        }
        if (index == isMatched.size()) {
            listed.push_back(crew);
            continue;
        }
        isMatched[index] = true;
        Crew& known = listed[index];
        std::ranges::copy_if(crew.absences, std::back_inserter(known.absences), [&](const Absence& absence) {
            return std::ranges::none_of(known.absences,
                                        [&](const Absence& old) { return old.holds(absence); });
        });
        std::ranges::for_each(crew.wishes.ranges(), [&](DateRange range) { known.wishes.add(range); });
        known.name = crew.name;
        known.depot = crew.depot;
        known.number = crew.number.empty() ? known.number : crew.number;
        known.weeklyHours = crew.weeklyHours ? crew.weeklyHours : known.weeklyHours;
        known.firstDay = crew.firstDay ? crew.firstDay : known.firstDay;
        known.lastDay = crew.lastDay ? crew.lastDay : known.lastDay;
        known.phone = crew.phone.empty() ? known.phone : crew.phone;
        known.notes = crew.notes.empty() ? known.notes : crew.notes;
        mergeTerms(known.terms, crew.terms);
    }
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
