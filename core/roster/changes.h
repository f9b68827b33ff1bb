#pragma once

#include "roster/roster.h"

namespace homeward::roster {

/// A round trip that went to another crew, has other times, is new (`before` is absent) or is gone (`after`
/// is).
struct Change {
    DatedRoundTrip roundTrip;
    std::optional<CrewId> before;
    std::optional<CrewId> after;
    bool isRetimed = false;
    std::optional<DatedRoundTrip> inPlaceOf = {}; ///< What it was, if it had other trips.

    bool isMove() const { return before && after && before != after && before != noCrew; }
};

/// To a crew, which knows a trip by its name: its id may change with the timetable.
bool haveSameLegs(const DatedRoundTrip& x, const DatedRoundTrip& y);

/// For each round trip of `now`, its index in `old` if it is there. It is the same if it has the same event.
/// Otherwise it must leave the same depot and have the same first run or, failing that, any run in common.
std::vector<std::optional<int>> sameRoundTrips(const Roster& old, const Roster& now);

/// A repaired roster keeps the ids of the old one's crews.
std::vector<Change> changesBetween(const Roster& old, const Roster& repaired);

/// What each crew had, on the dates on which it now has other work.
CrewDays changedDays(const Roster& old, const Roster& now);

/// Gives `now` what `old` notes that its crews had, and adds those. A day that is as it was at first is noted
/// no longer.
void noteChanges(Roster& now, const Roster& old);

/// An absent crew knows that it has lost its work, but not how it is to get home.
bool needsTelling(const Roster& roster, std::pair<CrewId, Date> day);

/// The round trips and standbys that begin on a date. Those that are carried in count for the first.
std::vector<DatedRoundTrip> workOn(const Roster& roster, CrewId crew, Date date);

} // namespace homeward::roster
