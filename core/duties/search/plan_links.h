#pragma once

#include "duties/search/bus_links.h"

// Between a plan's numbered blocks and the search's links, in which the buses at a depot are all alike.

namespace homeward::duties {

/// The plan's links, as far as the day still has their tasks and the time for them. Tasks that are tied are
/// always linked.
BusLinks linksOf(const DayTasks& tasks, const DayPlan& plan);

/// Where crews may change, if there is such a place on the bus's way.
int likeliestWait(const DayTasks& tasks, const BusLinks& links, cutting::Task first, cutting::Task second);

/// Joins what is linked into the fewest buses. No link of a task that is not `movable` changes.
void chainBuses(const DayTasks& tasks, const std::vector<bool>& movable, BusLinks& links);

/// Gives the buses that leave a depot one that has come back, where there is one. They come without names.
std::vector<DayPlan::Block> blocksOf(const DayTasks& tasks, const BusLinks& links);

/// The tasks in stretches that no crew may leave.
std::vector<cutting::Duty> uncutStretches(const BusLinks& links, const std::vector<bool>& tasks);

} // namespace homeward::duties
