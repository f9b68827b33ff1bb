#pragma once

#include "roster/timeline.h"

namespace homeward::roster {

/// Puts a roster into a timeline, and gives its index. Rosters that share days with it keep their other days.
///
/// Every change to a stored day is noted for its crew to be told. So is new work that lengthens a shift of
/// the roster before or after.
int store(Timeline& timeline, Roster made);

/// What each crew had in other rosters of the same days, where that differs.
CrewDays changesSince(const Timeline& earlier, const Roster& roster);

/// The rosters after it remember what their crews worked in it.
void remove(Timeline& timeline, int index);

/// After rosters were put in one by one: each keeps of its history only the days that no other has.
void trimHistories(Timeline& timeline);

} // namespace homeward::roster
