#include "roster/storing.h"

#include "roster/changes.h"
#include "roster/seams.h"
#include "roster/shifts.h"
#include "roster/spans.h"

namespace homeward::roster {
namespace {

bool keepsIds(const Roster& made, const Roster& old) {
    return old.dates() == made.dates() && old.crews.size() <= made.crews.size() &&
           std::equal(old.crews.begin(), old.crews.end(), made.crews.begin(),
                      [](const Crew& x, const Crew& y) { return x.isSameAs(y); });
}

/// `made`, with what the timeline has on the days that are stored there.
Roster asItWas(const Roster& made, const Timeline& timeline) {
    Roster was = made;
    was.had.clear();
    for (const Roster& old : timeline) {
        const DateRange shared = old.dates().within(made.dates());
        if (shared.days() == 0) {
            continue;
        }
        const ById<CrewId, CrewId> same = sameCrews(made, old);
        const auto isShared = [&](const DatedRoundTrip& each) { return shared.contains(made.dateOf(each)); };
        for (const auto list : {&Roster::roundTrips, &Roster::standbys}) {
            std::erase_if(was.*list, isShared);
            for (const RosteredRoundTrip& each : old.*list) {
                if (each.crew != noCrew && isShared(each)) {
                    (was.*list).push_back({each, same[each.crew]});
                }
            }
        }
        for (const auto& [day, work] : old.had) {
            if (shared.contains(day.second) && same[day.first] != noCrew) {
                was.had[{same[day.first], day.second}] = work;
            }
        }
    }
    std::ranges::stable_sort(was.roundTrips, {}, &DatedRoundTrip::departs);
    return was;
}

/// The crew has been given that shift without this work.
void noteLengthenedShifts(Roster& made, const Timeline& timeline) {
    const Checker checker(made, timeline);
    for (const CrewId crew : made.crews.ids()) {
        for (const Shift& shift : shiftsOf(checker, crew)) {
            const auto isStoredElsewhere = [&](const Checker::Worked& worked) {
                const Date date = made.dateOf(*worked.roundTrip);
                return !made.dates().contains(date) && timeline.covers(date) &&
                       worked.roundTrip->away(made.rules).overlap(shift.duty) > Minutes(0);
            };
            if (std::ranges::none_of(checker.workOf(crew), isStoredElsewhere)) {
                continue;
            }
            for (const int index : shift.roundTrips) {
                const DatedRoundTrip& joined = made.roundTrips[index];
                if (const Date date = made.dateOf(joined); !timeline.covers(date)) {
                    std::erase(made.had.try_emplace({crew, date}, workOn(made, crew, date)).first->second,
                               joined);
                }
            }
        }
    }
}

void noteChangesTo(const Timeline& timeline, Roster& made) {
    if (const auto index = timeline.indexOn(made.start); index && keepsIds(made, timeline[*index])) {
        noteChanges(made, timeline[*index]);
        return;
    }
    noteChanges(made, asItWas(made, timeline));
    noteLengthenedShifts(made, timeline);
}

} // namespace

int store(Timeline& timeline, Roster made) {
    noteChangesTo(timeline, made);
    const Timeline before = timeline;
    for (int index = before.size() - 1; index >= 0; --index) {
        const Roster& old = before[index];
        if (old.dates().within(made.dates()).days() == 0) {
            continue;
        }
        // What happened stays true of the runs, whatever roster has them.
        made.facts.add(old.facts);
        timeline.erase(index);
        if (old.start < made.start) {
            timeline.insert(partOf(old, {old.start, made.start}));
        }
        if (old.end() > made.end()) {
            timeline.insert(partOf(old, {made.end(), old.end()}));
        }
    }
    trimHistory(made, timeline);
    const int index = timeline.insert(std::move(made));
    trimHistories(timeline);
    return index;
}

CrewDays changesSince(const Timeline& earlier, const Roster& roster) {
    return changedDays(asItWas(roster, earlier), roster);
}

void remove(Timeline& timeline, int index) {
    const Timeline before = timeline;
    timeline.erase(index);
    timeline.changeFrom(before[index].end(), [&](Roster& later) {
        takeHistory(later, before);
        trimHistory(later, timeline);
    });
}

void trimHistories(Timeline& timeline) {
    for (int index = 0; index < timeline.size(); ++index) {
        // Only the few that follow a gap have any, and the others need not be copied to find that out.
        if (!timeline[index].history.empty() || !timeline[index].carriedIn.empty()) {
            timeline.change(index, [&](Roster& each) { trimHistory(each, timeline); });
        }
    }
}

} // namespace homeward::roster
