#pragma once

#include "labour/horizon.h"
#include "roster/roster.h"

// What passes between a roster and those before and after it.

namespace homeward::roster {

labour::Horizon horizonOf(const Roster& roster, Others others);

/// A round trip that one of a roster's crews works outside its dates. It points into the rosters.
struct OutsideWork {
    const DatedRoundTrip* roundTrip;
    CrewId crew;
};

/// All that lies within the horizon's reach: from the other rosters, and from the roster's history for the
/// dates that none of them has. Standbys bind a crew in the same way, so its own are among them.
std::vector<OutsideWork> outsideWork(const Roster& roster, Others others, const labour::Horizon& horizon);

/// Takes the roster's history afresh from the last of the others that begins before it, if there is one.
void takeHistory(Roster& roster, Others others);

/// The legs on the roster's dates that crews of earlier round trips drive, by departure. Where an earlier
/// roster has those days, they are as it made them.
std::vector<DatedLeg> carriedInLegs(const Roster& roster, Others others);

} // namespace homeward::roster
