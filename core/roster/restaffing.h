#pragma once

#include "roster/make_roster.h"

namespace homeward::roster {

/// Gives each round trip of `mended` that has no event yet the crew and the lock of the one that it replaces.
/// Nobody is given one that has left by `now`.
void inheritCrews(Roster& mended, const Roster& old, Moment now);

/// Whether a roster's crew is to be given no more work, since the list of its depot lacks it.
bool hasLeftTheList(const Crew& crew, const std::vector<Crew>& list);

/// Gives a roster the listed crews as they are now, and returns those who are on the list no longer.
std::vector<CrewId> takeList(Roster& roster, const std::vector<Crew>& list);

/// Whether a crew is away on a round trip, or on standby, at some time of an absence.
bool isAbsentFor(const Roster& roster, const RosteredRoundTrip& roundTrip);

/// Covers the round trips of `mended` after a change of leave, crews, trips or rules, and moves as few as it
/// can from the crews that they have. It takes the order's rules, network and crews, adds no crew that is not
/// listed, and leaves the past alone. Throws Cancelled.
Roster restaff(Roster mended, const Roster& old, const Order& order, const Watch& watch = {});

/// The same with the round trips of an order for the roster's dates, from a date on.
Roster repairRoster(const Roster& old, Order order, Date from, const Watch& watch = {});

} // namespace homeward::roster
