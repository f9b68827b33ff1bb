#include "ui/document/selection.h"

namespace homeward::ui {

void Selection::set(const ByTerminal<std::optional<TripDay>>& trips, Terminal lead) {
    if (trips != trips_ || lead != lead_) {
        trips_ = trips;
        lead_ = lead;
        Q_EMIT changed();
    }
}

void Selection::chooseTrip(Terminal from, TripDay trip) {
    ByTerminal<std::optional<TripDay>> trips;
    trips[from] = trip;
    set(trips, from);
}

void Selection::choosePair(const Solution& solution, Pair pair, Terminal lead) {
    set({solution.departures().nameOf(Terminal::A, pair.a),
         solution.departures().nameOf(Terminal::B, pair.b)},
        lead);
}

void Selection::chooseRoundTrip(const Solution& solution, int index, std::optional<Terminal> lead) {
    const RoundTrip& trip = solution.plan->roundTrips[index];
    choosePair(solution, trip.pair, trip.passenger ? other(*trip.passenger) : lead.value_or(trip.depot));
}

void Selection::clear() {
    set({}, Terminal::A);
}

std::optional<int> Selection::departure(const Solution& solution) const {
    const std::vector<int> runs =
        trips_[lead_] ? solution.departures().find(lead_, *trips_[lead_]) : std::vector<int>();
    return runs.empty() ? std::nullopt : std::optional(runs.front());
}

std::optional<Pair> Selection::pair(const Solution& solution) const {
    if (trips_.a && trips_.b) {
        const auto rows = solution.departures().find(Terminal::A, *trips_.a);
        const auto columns = solution.departures().find(Terminal::B, *trips_.b);
        if (rows.size() == 1 && columns.size() == 1) {
            return Pair{rows[0], columns[0]};
        }
    }
    const std::vector<int> chosen = roundTrips(solution);
    return chosen.empty() ? std::nullopt : std::optional(solution.plan->roundTrips[chosen.front()].pair);
}

std::vector<int> Selection::roundTrips(const Solution& solution) const {
    std::vector<int> exact;
    std::vector<int> driving;
    for (int index = 0; solution.plan && index < std::ssize(solution.plan->roundTrips); ++index) {
        const RoundTrip& trip = solution.plan->roundTrips[index];
        const auto isChosen = [&](Terminal from) {
            return trips_[from] &&
                   overlap(*trips_[from], solution.departures().nameOf(from, trip.pair[from]));
        };
        if (std::ranges::all_of(terminals, isChosen)) {
            exact.push_back(index);
        } else if (std::ranges::any_of(terminals,
                                       [&](Terminal from) { return isChosen(from) && trip.drives(from); })) {
            driving.push_back(index);
        }
    }
    return exact.empty() ? driving : exact;
}

} // namespace homeward::ui
