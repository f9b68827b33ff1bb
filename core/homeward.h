#pragma once

// The library's one header. It and the headers that it includes are installed, and what they declare keeps
// working in later releases. docs/library.md has an example.

#include "assignment/solve.h"
#include "schedule/rules.h"

namespace homeward {

/// One run of a trip.
struct TripRun {
    int trip = 0;           ///< Its place in the timetable of its direction.
    std::optional<int> day; ///< Monday is 0. Nothing on a line whose trips all run daily.
    bool asPassenger = false;
};

/// A round trip of the plan.
struct CrewTrip {
    Terminal depot = Terminal::A;
    TripRun out; ///< From the depot.
    TripRun back;
    Minutes layover{};
    Minutes away{};
    bool sleepsOver = false;
};

struct CrewPlan {
    std::vector<CrewTrip> roundTrips; ///< By depot, then by departure.
    Minutes longest{};
    Minutes total{};
};

/// The best plan, or nothing if the rules allow none. The trips' ids are not used. Throws
/// std::invalid_argument if a direction has no trip, a trip has no length, no day or breaks as long as
/// itself, or a time is outside 0 to longestTime. Throws Cancelled if another thread cancels `watch`.
std::optional<CrewPlan> planCrews(Line line, const Rules& rules = {},
                                  Objective objective = Objective::Longest, const Watch& watch = {});

} // namespace homeward
