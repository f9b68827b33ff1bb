#include "homeward.h"
#include "schedule/plan.h"

namespace homeward {

std::optional<CrewPlan> planCrews(Line line, const Rules& rules, Objective objective, const Watch& watch) {
    for (int id = 0; const Terminal from : terminals) {
        for (Trip& trip : line.trips[from]) {
            trip.id = static_cast<TripId>(id++);
        }
    }
    const Solution solution = solve({std::move(line), rules, objective}, watch);
    if (!solution.plan) {
        return std::nullopt;
    }
    const Departures& departures = solution.departures();
    CrewPlan plan{{}, solution.plan->figures.longest, solution.plan->figures.total};
    for (const RoundTrip& trip : solution.plan->roundTrips) {
        const auto run = [&](Terminal from) {
            return TripRun{departures.at(from, trip.pair[from]).tripIndex,
                           departures.nameOf(from, trip.pair[from]).day, !trip.drives(from)};
        };
        plan.roundTrips.push_back(
            {trip.depot, run(trip.depot), run(other(trip.depot)), trip.layover, trip.away, trip.sleepsOver});
    }
    return plan;
}

} // namespace homeward
