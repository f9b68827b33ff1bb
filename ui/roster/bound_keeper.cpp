#include "ui/roster/bound_keeper.h"

#include "roster/bounds/sharpen.h"

namespace homeward::ui {

roster::Roster BoundKeeper::follow(roster::Roster shown) {
    const auto isSame = [](const DatedRoundTrip& x, const DatedRoundTrip& y) { return x == y; };
    if (shown.rules != known_.rules || shown.dates() != known_.dates() || shown.network != known_.network ||
        !std::ranges::equal(shown.roundTrips, known_.roundTrips, isSame)) {
        known_ = shown;
        sharpen(0);
    }
    for (const DepotId depot : shown.needs.ids()) {
        shown.needs[depot].lowerBound = known_.needs[depot].lowerBound;
    }
    shown.boundForAnyPlan = known_.boundForAnyPlan;
    return shown;
}

void BoundKeeper::sharpen(std::size_t round) {
    static constexpr std::array efforts{0.2, 1.5, 6.0};
    job_.start(
        [sharper = known_, round](const Watch& watch) {
            roster::Roster result = sharper;
            roster::sharpenBounds(result, efforts.at(round), watch);
            return result;
        },
        [this, round](roster::Roster result) {
            const bool hasGained =
                result.needs != known_.needs || result.boundForAnyPlan != known_.boundForAnyPlan;
            known_ = std::move(result);
            if (round + 1 < efforts.size() &&
                known_.need().lowerBound < known_.crewsUsed() + known_.need().more) {
                sharpen(round + 1);
            }
            if (hasGained) {
                Q_EMIT sharpened();
            }
        });
}

} // namespace homeward::ui
