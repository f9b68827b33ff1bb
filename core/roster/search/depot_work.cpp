#include "roster/search/depot_work.h"

#include "roster/seams.h"

#include <algorithm>

namespace homeward::roster {

DepotWork::DepotWork(const Roster& roster, DepotId depot, Date firstOpen, Others others)
    : horizon_(horizonOf(roster, others)), zone_(roster.network.zoneOf(depot)) {
    const Minutes restGap = rules().signOff + rules().shortestRest() + rules().signOn;
    leastGap_ = rules().maxShift ? std::min(rules().minLayover, restGap) : restGap;

    for (const OutsideWork& outside : outsideWork(roster, others, horizon_)) {
        if (roster.crews[outside.crew].depot == depot) {
            add(*outside.roundTrip, {.crew = outside.crew, .isFixed = true});
        }
    }
    for (int index = 0; index < std::ssize(roster.roundTrips); ++index) {
        const RosteredRoundTrip& own = roster.roundTrips[index];
        const bool isPast = roster.dateOf(own) < firstOpen;
        const bool isFixed = isPast || (own.isLocked && own.crew != noCrew);
        // Work that was given by hand to a crew of another depot binds that crew for as long as it stays.
        const DepotId home = isFixed && own.crew != noCrew ? roster.crews[own.crew].depot : own.depot;
        if (home == depot && !(isPast && own.crew == noCrew)) {
            add(own, {.load = loadOf(roster, own), .inRoster = index, .crew = own.crew, .isFixed = isFixed});
        }
    }
    std::ranges::stable_sort(roundTrips_, {}, &RoundTrip::departs);

    DateRange dates = roster.dates();
    for (int index = 0; index < count(); ++index) {
        const DateRange own = zone_.datesOf(away(index));
        dates = {std::min(dates.first, own.first), std::max(dates.end, own.end)};
        if (!roundTrips_[index].isFixed) {
            open_.push_back(index);
        }
    }
    weeks_ = {mondayOf(dates.first), mondayOf(dates.end - Days(1)) + Days(daysInWeek)};
}

void DepotWork::add(const DatedRoundTrip& roundTrip, RoundTrip packed) {
    packed.departs = roundTrip.departs();
    packed.arrives = roundTrip.arrives();
    packed.firstLeg = static_cast<int>(legs_.size());
    for (const DatedLeg& leg : roundTrip.legs) {
        legs_.push_back({leg.departs, leg.arrives, leg.driving()});
    }
    packed.endLeg = static_cast<int>(legs_.size());
    roundTrips_.push_back(packed);
}

} // namespace homeward::roster
