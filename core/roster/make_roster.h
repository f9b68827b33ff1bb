#pragma once

#include "assignment/watch.h"
#include "roster/timeline.h"

namespace homeward::roster {

/// Long enough for every crew to need a weekly rest, and to show what the last one was worth.
inline constexpr Days lookAhead{10};

/// All that decides a roster.
struct Order {
    Date start{};
    int days = 0;
    labour::RuleSet rules;
    Network network;

    /// By departure. Those that leave before the dates tell what is carried in. Those after them, for
    /// which `lookAhead` is enough, let the roster end so that the next can follow on.
    std::vector<DatedRoundTrip> roundTrips = {};

    /// A depot with none listed gets as few as will do, numbered A1, A2… One with a list shares the work
    /// among all on it, and leaves uncovered what they cannot lawfully take.
    std::vector<Crew> crews = {};

    Timeline others = {};

    /// Scales the search's budget, which is in steps: the same order always gives the same roster.
    double effort = 1;

    UnusualDates unusual = {};

    /// A trial stops once it knows what can be covered, and by how many. It finds what the whole search
    /// would.
    bool isTrial = false;

    /// A repair leaves with its crew what has begun by then, and all the work of the undisturbed crews.
    Moment now = Moment::min();
    std::vector<Crew> undisturbed = {};
    /// How far a repair may go to cover work.
    enum class Reach {
        FreeCrews, ///< Nobody gives up any work.
        NearDays,  ///< Work moves within a few days of the trouble.
        WholeRoster,
    };
    Reach reach = Reach::NearDays;
    Basis basis = Basis::RoundTrips;
};

/// The order's round trips, with no crews.
Roster unstaffedRoster(const Order& order);

/// Covers all that it can, with the fewest crews that it finds, and then evens out their loads. Throws
/// Cancelled.
Roster makeRoster(const Order& order, const Watch& watch = {});

/// With no crews on its round trips, but with what its crews have worked in the rosters before.
Roster rosterToFill(const Order& order);

/// In place of those that the roster has from a date on. They have no crews.
void takeRoundTrips(Roster& roster, const Order& order, Date from);
void takeUnusualDates(Roster& roster, const UnusualDates& dates, Date from);

/// Whether an order for the same dates has other rules or round trips than the roster has since
/// its `currentFrom`.
bool differsFrom(const Roster& roster, const Order& order);

} // namespace homeward::roster
