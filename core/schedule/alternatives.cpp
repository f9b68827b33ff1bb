#include "schedule/alternatives.h"

#include "schedule/squared_matrix.h"

#include <algorithm>
#include <tuple>

namespace homeward {
namespace {

std::vector<RoundTrip> candidates(const Betas& betas, Terminal from, int departure, int most) {
    std::vector<RoundTrip> trips;
    trips.reserve(betas.departures().count(other(from)) + 1);
    for (int partner = 0; partner < betas.departures().count(other(from)); ++partner) {
        trips.push_back(betas.best(pairOf(from, departure, partner)));
    }
    if (betas.departures().surplusSide() == from) {
        trips.push_back(bestRide(betas, departure));
    }
    std::erase_if(trips, [](const RoundTrip& trip) { return !trip.isAllowed(); });
    std::ranges::stable_sort(trips, {}, &RoundTrip::away);
    trips.resize(std::min<std::size_t>(trips.size(), most));
    return trips;
}

} // namespace

std::vector<Alternative> alternatives(const Request& request, Terminal from, int departure, int most,
                                      const Watch& watch) {
    const Departures departures(request.line);
    Overrules released = request.overrules;
    released.unpin(from, departures.nameOf(from, departure));
    const std::vector<RoundTrip> trips =
        candidates({departures, request.rules, released}, from, departure, most);

    std::vector<Alternative> result;
    for (const RoundTrip& trip : trips) {
        watch.report(std::ssize(result), std::ssize(trips));
        Overrules chosen = request.overrules;
        chosen.pin(nameRoundTrip(trip, departures));
        const Betas betas(departures, request.rules, chosen);
        result.push_back(
            {trip, betas.isPinned(trip) ? optimalFigures(betas, request.objective, watch) : std::nullopt});
    }
    std::ranges::stable_sort(result, {}, [&](const Alternative& choice) {
        return std::pair(!choice.figures, choice.figures.value_or(Figures{}).rank(request.objective));
    });
    return result;
}

} // namespace homeward
