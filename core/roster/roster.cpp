#include "roster/roster.h"

#include <algorithm>
#include <set>
#include <tuple>

namespace homeward::roster {

using namespace std::chrono_literals;

int Roster::crewsUsed(Terminal depot) const {
    std::set<int> used;
    for (const Tour& tour : tours) {
        if (tour.depot == depot && tour.crew != noCrew) {
            used.insert(tour.crew);
        }
    }
    return static_cast<int>(used.size());
}

int Roster::uncovered() const {
    return static_cast<int>(std::ranges::count(tours, noCrew, &Tour::crew));
}

Load loadOf(const Roster& roster, const Tour& tour, const Tour* before) {
    const Zone& zone = roster.zones[tour.depot];
    const Moment leaves = tour.out.departs - roster.rules.signOn;
    const Moment returns = tour.back.arrives + roster.rules.signOff;
    Load load{returns - leaves};
    for (Date date = zone.dateAt(leaves); zone.startOf(date) < returns; ++date) {
        if (before != nullptr && before->back.arrives + roster.rules.signOff > zone.startOf(date)) {
            continue;
        }
        load.nights += leaves < zone.fromLocal(localMidnight(date) + 4h) ? 1 : 0;
        load.weekendDays += weekdayOf(date) >= 5 ? 1 : 0;
    }
    return load;
}

std::vector<Tour> datedTours(const Solution& solution, const Roster& roster) {
    const Moment monday = localMidnight(roster.start) - weekdayOf(roster.start) * oneDay;
    std::vector<Tour> tours;
    // From a week early, since B's clock may be behind the period's.
    for (Moment base = monday - oneWeek; base <= localMidnight(roster.end()) + oneDay;
         base += solution.departures().period()) {
        const auto local = [&](const Leg& leg) {
            return base + leg.departs + clockOffset(leg.from, solution.line.bAhead);
        };
        const auto dated = [&](const Leg& leg) {
            const Trip& trip = solution.tripOf(leg.from, leg.departure);
            const Moment departs = roster.zones[leg.from].fromLocal(local(leg));
            return DatedLeg{trip.id, trip.name, departs, departs + leg.arrives - leg.departs, leg.passenger};
        };
        for (const RoundTrip& trip : solution.plan->roundTrips) {
            const auto [out, back] = legsOf(trip, solution.departures());
            if (const Date date = dateOfLocal(local(out)); date >= roster.start && date < roster.end()) {
                tours.push_back({trip.depot, dated(out), dated(back), trip.sleepsOver});
            }
        }
    }
    std::ranges::sort(tours, {}, [](const Tour& tour) {
        return std::tuple(tour.out.departs, tour.back.arrives, tour.out.trip, tour.back.trip);
    });
    return tours;
}

bool isOutOfDate(const Roster& roster, const Solution& solution, const ByTerminal<Zone>& zones) {
    if (!solution.plan || roster.rules != solution.betas.rules() || roster.zones != zones) {
        return true;
    }
    const auto current = [&](std::vector<Tour> tours) {
        std::erase_if(tours, [&](const Tour& tour) { return roster.dateOf(tour) < roster.currentFrom; });
        for (Tour& tour : tours) {
            tour.crew = noCrew;
            tour.isLocked = false;
        }
        return tours;
    };
    return current(roster.tours) != current(datedTours(solution, roster));
}

} // namespace homeward::roster
