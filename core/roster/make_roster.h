#pragma once

#include "roster/roster.h"

namespace homeward::roster {

struct Order {
    Date start{};
    int days = 0;
    ByTerminal<Zone> zones = {};

    /// A depot with none listed gets as few as will do, numbered A1, A2… One with a list shares the work
    /// among all on it, and leaves uncovered what they cannot lawfully take.
    std::vector<Crew> crews = {};

    /// The roster that this one continues. Crews are matched by name.
    const Roster* previous = nullptr;

    /// Scales the search's budget, which is in steps: the same order always gives the same roster.
    double effort = 1;
};

/// Covers all that it can, with the fewest crews that it finds, and then evens out their loads. The solution
/// must have a plan. Throws Cancelled.
Roster makeRoster(const Solution& solution, const Order& order, const Watch& watch = {});

/// Mends a roster from a date on, after a change of leave, crews, plan or rules, and moves as few round trips
/// as it can. It takes all of `order` but its dates, and adds no crew that is not listed.
Roster repairRoster(const Roster& old, const Solution& solution, const Order& order, Date from,
                    const Watch& watch = {});

/// Takes the roster's history afresh from the one that it continues.
void continueFrom(Roster& roster, const Roster& previous);

/// The days from `first` up to `end`, as a roster of their own.
Roster partOf(const Roster& whole, Date first, Date end);

/// A round trip that went to another crew, has other times, is new (`before` is absent) or is gone (`after`
/// is).
struct Change {
    Tour tour;
    std::optional<int> before;
    std::optional<int> after;
    bool isRetimed = false;
};

/// A repaired roster keeps the indices of the old one's crews.
std::vector<Change> changesBetween(const Roster& old, const Roster& repaired);

} // namespace homeward::roster
