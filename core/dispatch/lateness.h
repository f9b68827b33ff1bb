#pragma once

#include "roster/checker.h"

namespace homeward {

// What follows from a late bus.

struct StoredBreach {
    int roster = 0; ///< Its index in the timeline.
    roster::Breach breach;
};

/// Those of `after` that `before` lacks, or has by another amount. The two have rosters of the same dates.
std::vector<StoredBreach> breachesGained(const roster::Timeline& before, const roster::Timeline& after);

struct Hold {
    DatedLeg run; ///< As it was planned.
    Minutes by{};
};

/// The shortest hold of the next trip of a late run's crew that leaves the fewest breaches, with those of the
/// later trips that it delays in turn. Empty if no hold of up to an hour mends any.
std::vector<Hold> holdsAfter(const roster::Timeline& rosters, const DatedLeg& late);

/// The planned runs that depart on a date or belong to its duties, by departure. One that crews share is
/// given by its last part.
std::vector<DatedLeg> runsOn(const roster::Timeline& rosters, Date date);

} // namespace homeward
