#include "roster/make_roster.h"

#include "roster/depot_search.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace homeward::roster {
namespace {

/// Enough for a fortnight's driving, which reaches back the furthest.
constexpr std::chrono::days historyKept{15};

/// A tour is the same as long as the same trip leaves on the same date.
auto keyOf(const Roster& roster, const Tour& tour) {
    return std::tuple(roster.dateOf(tour), tour.depot, tour.out.passenger ? tour.back.trip : tour.out.trip);
}

int findCrew(const Roster& roster, const Crew& crew) {
    const auto found = std::ranges::find_if(
        roster.crews, [&](const Crew& own) { return own.name == crew.name && own.depot == crew.depot; });
    return found == roster.crews.end() ? noCrew : static_cast<int>(found - roster.crews.begin());
}

bool hasList(const std::vector<Crew>& listed, Terminal depot) {
    return std::ranges::count(listed, depot, &Crew::depot) > 0;
}

void keepNumberedCrews(Roster& roster, const Roster& previous) {
    const ByTerminal<bool> isListed{hasList(roster.crews, Terminal::A), hasList(roster.crews, Terminal::B)};
    for (const Crew& crew : previous.crews) {
        if (!crew.isListed && !isListed[crew.depot]) {
            roster.crews.push_back(crew);
        }
    }
}

/// A lock does not hold a crew to a day on which it is ill.
bool isAbsentFor(const Roster& roster, const Tour& tour) {
    const Zone& zone = roster.zones[tour.depot];
    const Date first = zone.dateAt(tour.out.departs - roster.rules.signOn);
    const Date last = zone.dateAt(tour.back.arrives + roster.rules.signOff - Minutes(1));
    return std::ranges::any_of(roster.crews[tour.crew].absences, [&](const Absence& absence) {
        return absence.first <= last && absence.last >= first;
    });
}

} // namespace

void continueFrom(Roster& roster, const Roster& previous) {
    roster.history.clear();
    for (const auto* tours : {&previous.history, &previous.tours}) {
        for (Tour tour : *tours) {
            const bool isRecent =
                roster.zones[tour.depot].dateAt(tour.back.arrives) >= roster.start - historyKept &&
                previous.dateOf(tour) < roster.start;
            tour.crew =
                isRecent && tour.crew != noCrew ? findCrew(roster, previous.crews[tour.crew]) : noCrew;
            if (tour.crew != noCrew) {
                roster.history.push_back(tour);
            }
        }
    }
}

Roster partOf(const Roster& whole, Date first, Date end) {
    Roster part = whole;
    part.start = first;
    part.days = static_cast<int>((end - first).count());
    part.currentFrom = std::clamp(whole.currentFrom, first, end);
    std::erase_if(part.tours,
                  [&](const Tour& tour) { return whole.dateOf(tour) < first || whole.dateOf(tour) >= end; });
    continueFrom(part, whole);
    for (const Terminal depot : terminals) {
        part.lowerBound[depot] = boundOnCrews(part, depot);
        const auto isUncovered = [&](const Tour& tour) { return tour.depot == depot && tour.crew == noCrew; };
        part.moreNeeded[depot] = std::ranges::any_of(part.tours, isUncovered) ? whole.moreNeeded[depot] : 0;
    }
    return part;
}

Roster makeRoster(const Solution& solution, const Order& order, const Watch& watch) {
    Roster roster{order.start, order.days, solution.betas.rules(), order.zones, order.crews};
    roster.currentFrom = order.start;
    roster.tours = datedTours(solution, roster);
    if (order.previous != nullptr) {
        keepNumberedCrews(roster, *order.previous);
        continueFrom(roster, *order.previous);
    }
    for (const Terminal depot : terminals) {
        staffDepot(roster, depot, order.effort, watch);
    }
    return roster;
}

Roster repairRoster(const Roster& old, const Solution& solution, const Order& order, Date from,
                    const Watch& watch) {
    Roster roster = old;
    roster.rules = solution.betas.rules();
    roster.zones = order.zones;
    roster.currentFrom = isOutOfDate(old, solution, order.zones) ? from : std::min(from, old.currentFrom);
    std::vector<int> gone;
    for (int index = 0; const Crew& crew : old.crews) {
        const bool isOnList = std::ranges::any_of(
            order.crews, [&](const Crew& listed) { return findCrew(old, listed) == index; });
        if (!isOnList && (crew.isListed || hasList(order.crews, crew.depot))) {
            gone.push_back(index);
        }
        ++index;
    }
    for (const Crew& crew : order.crews) {
        const int index = findCrew(roster, crew);
        (index == noCrew ? roster.crews.emplace_back() : roster.crews[index]) = crew;
    }
    if (order.previous != nullptr) {
        continueFrom(roster, *order.previous);
    }

    std::multimap<decltype(keyOf(old, Tour())), const Tour*> before;
    for (const Tour& tour : old.tours) {
        before.emplace(keyOf(old, tour), &tour);
    }
    std::erase_if(roster.tours, [&](const Tour& tour) { return old.dateOf(tour) >= from; });
    for (Tour tour : datedTours(solution, roster)) {
        if (roster.dateOf(tour) < from) {
            continue;
        }
        if (const auto same = before.find(keyOf(roster, tour)); same != before.end()) {
            tour.crew = same->second->crew;
            tour.isLocked = same->second->isLocked && tour.crew != noCrew && !isAbsentFor(roster, tour) &&
                            std::ranges::count(gone, tour.crew) == 0;
            before.erase(same);
        }
        roster.tours.push_back(tour);
    }
    for (const Terminal depot : terminals) {
        repairDepot(roster, depot, from, gone, order.effort, watch);
    }
    return roster;
}

std::vector<Change> changesBetween(const Roster& old, const Roster& repaired) {
    std::multimap<decltype(keyOf(old, Tour())), const Tour*> before;
    for (const Tour& tour : old.tours) {
        before.emplace(keyOf(old, tour), &tour);
    }
    std::vector<Change> changes;
    for (const Tour& tour : repaired.tours) {
        const auto same = before.find(keyOf(repaired, tour));
        if (same == before.end()) {
            changes.push_back({tour, std::nullopt, tour.crew});
            continue;
        }
        const auto timesOf = [](const Tour& each) {
            return std::array{each.out.departs, each.out.arrives, each.back.departs, each.back.arrives};
        };
        const Tour& was = *before.extract(same).mapped();
        if (const bool isRetimed = timesOf(was) != timesOf(tour); isRetimed || was.crew != tour.crew) {
            changes.push_back({tour, was.crew, tour.crew, isRetimed});
        }
    }
    for (const auto& [key, tour] : before) {
        changes.push_back({*tour, tour->crew, std::nullopt});
    }
    std::ranges::stable_sort(changes, {}, [](const Change& change) { return change.tour.out.departs; });
    return changes;
}

} // namespace homeward::roster
