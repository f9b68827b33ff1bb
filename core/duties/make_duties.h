#pragma once

#include "assignment/watch.h"
#include "duties/day_plan.h"
#include "duties/service_day.h"

#include <functional>

// What takes a Watch is work for a worker thread, and throws Cancelled. The same day always gives the same
// plan.

namespace homeward::duties {

struct Order {
    /// Its locked duties stay as they are, and its names go to the duties that are most like theirs.
    DayPlan old = {};

    double effort = 1; ///< Scales the number of moves.

    /// Called on the worker's thread with each better plan. The first comes within about a second.
    std::function<void(const DayPlan&)> onBetter = {};
};

/// The blocks and duties of the least cost that the search finds.
DayPlan makeDuties(const ServiceDay& day, const Order& order = {}, const Watch& watch = {});

/// Fits the old plan to a day whose trips or rules have changed. The duties that no longer hold are made
/// again, with a few near them where that saves a duty or a bus, and the others stay.
DayPlan mendDuties(const ServiceDay& day, const Order& order, const Watch& watch = {});

/// The duties that the timetable gives, with the empty runs and transfers that suit them best. Nothing if it
/// gives none. They are to be laid out and judged on withBlocksKept(day).
std::optional<DayPlan> presentDuties(const ServiceDay& day, const Watch& watch = {});

ServiceDay withBlocksKept(ServiceDay day);

} // namespace homeward::duties
