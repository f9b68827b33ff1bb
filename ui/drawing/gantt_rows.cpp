#include "ui/drawing/gantt_rows.h"

namespace homeward::ui {

GanttRows::GanttRows(SolutionPtr shown, Alignment how) : solution(std::move(shown)), alignment(how) {
    using namespace std::chrono_literals;
    const Rules& rules = solution->betas.rules();
    Minutes first = Minutes::max();
    Minutes last = Minutes::min();
    for (int index = 0; const RoundTrip& trip : solution->plan->roundTrips) {
        if (rows.empty() || rows.back().depot != trip.depot) {
            rows.push_back({trip.depot});
        }
        const auto [out, back] = legsOf(trip, solution->departures());
        const Minutes zero = how == Alignment::Departure ? out.departs - rules.signOn
                             : how == Alignment::Clock   ? dayOf(out.departs) * oneDay
                                                         : 0min;
        rows.push_back({trip.depot,
                        index++,
                        {out.departs - rules.signOn - zero, out.departs - zero, out.arrives - zero,
                         back.departs - zero, back.arrives - zero, back.arrives + rules.signOff - zero}});
        first = std::min(first, rows.back().edges.front());
        last = std::max(last, rows.back().edges.back());
        hasRides = hasRides || trip.passenger;
    }
    const Minutes round = last - first > 36h ? 3h : 1h;
    span = {first - wrap(first, round), last + round - wrap(last, round)};
}

int GanttRows::rowOf(int roundTrip) const {
    // One heading stands above it, or two.
    return rows[roundTrip + 1].roundTrip == roundTrip ? roundTrip + 1 : roundTrip + 2;
}

} // namespace homeward::ui
