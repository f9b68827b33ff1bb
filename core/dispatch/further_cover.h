#pragma once

#include "planning/operation.h"

namespace homeward {

// Cover for work that no free crew of its depot can take whole. Neither kind takes any work from a crew. Each
// looks at a roster's uncovered work on some dates that has yet to leave, says how many of those it covered,
// and throws Cancelled.

struct OpenWork {
    DateRange dates;
    Moment now{};
    std::vector<roster::Crew> undisturbed = {};
    std::vector<roster::RosteredRoundTrip> passedOver = {};
};

/// Cuts a duty at relief places, and gives each piece to a crew beside its own work, or else leaves it whole.
int coverAsOvertime(roster::Roster& roster, const roster::Timeline& others, const Operation& operation,
                    const OpenWork& open, const Watch& watch);

/// A crew of another depot travels there and back, within its shift. A single line has no transfers, so there
/// each run goes to a crew of either end, which rides the other way.
int coverFromOtherDepots(roster::Roster& roster, const roster::Timeline& others, const Operation& operation,
                         const OpenWork& open, const Watch& watch);

} // namespace homeward
