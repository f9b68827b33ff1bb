#include "project/crew_edits.h"

namespace homeward {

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

} // namespace homeward
