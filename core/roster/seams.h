#pragma once

#include "labour/horizon.h"
#include "roster/timeline.h"

// What passes between a roster and those before and after it.

namespace homeward::roster {

/// No round trip lasts longer: it has two of the longest trips, and a week between them.
inline constexpr Days longestRoundTrip = std::chrono::ceil<Days>(2 * longestTime + oneWeek);

labour::Horizon horizonOf(const Roster& roster, const Timeline& others);

/// A round trip that one of a roster's crews works outside its dates. It points into the rosters.
struct OutsideWork {
    const RosteredRoundTrip* roundTrip;
    CrewId crew;
    std::shared_ptr<const DatedRoundTrip> worked; ///< See asWorked().
};

/// All that lies within the horizon's reach: from the other rosters, and from the roster's history for the
/// dates that none of them has. Standbys bind a crew in the same way, so its own are among them.
std::vector<OutsideWork> outsideWork(const Roster& roster, const Timeline& others,
                                     const labour::Horizon& horizon);

/// For each crew of `other`, the same crew in `roster`, or noCrew.
ById<CrewId, CrewId> sameCrews(const Roster& roster, const Roster& other);

/// Gives the roster all of its history and of what is carried in, so that it can do without the others.
void takeHistory(Roster& roster, const Timeline& others);

/// Undoes that: it leaves the roster only the days that the others do not have.
void trimHistory(Roster& roster, const Timeline& others);

/// The round trips that left before the roster's dates and have runs on them, with the roster's own crews.
/// Where an earlier roster has those days, they are as it made them.
std::vector<RosteredRoundTrip> carriedInto(const Roster& roster, const Timeline& others);

/// A leg that is driven, with its crew or noCrew.
struct DrivenLeg {
    DatedLeg leg;
    CrewId crew = noCrew;
};

/// The runs of those round trips on the roster's dates, by departure.
std::vector<DrivenLeg> carriedInLegs(const Roster& roster, const Timeline& others);

} // namespace homeward::roster
