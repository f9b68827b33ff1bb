#pragma once

#include "labour/rule_set.h"
#include "network/dated_round_trip.h"
#include "network/unusual_dates.h"
#include "roster/crew.h"

#include <span>

namespace homeward::roster {

struct RosteredRoundTrip : DatedRoundTrip {
    CrewId crew = noCrew;
    bool isLocked = false;

    bool operator==(const RosteredRoundTrip&) const = default;
};

/// What the search has learnt about the size of a depot's staff.
struct Need {
    int lowerBound = 0; ///< No fewer crews can cover its round trips.
    int more = 0;       ///< With this many more crews, the search covered everything.

    bool operator==(const Need&) const = default;
};

/// Who works what. It holds its own rules and times, so it stays as it was made when the line changes.
struct Roster {
    Date start{};
    int days = 0;
    labour::RuleSet rules;
    Network network;
    ById<CrewId, Crew> crews = {};
    std::vector<RosteredRoundTrip> roundTrips = {}; ///< Those that leave on its dates, by departure.

    /// The end of the rosters before, as far as the rules look back. It outlives their deletion.
    std::vector<RosteredRoundTrip> history = {};

    /// The round trips that left before its dates and are still under way on them, as the plan had them.
    std::vector<DatedRoundTrip> carriedIn = {};

    Date currentFrom{}; ///< Since this date it follows the plan that it was last made or repaired from.
    ById<DepotId, Need> needs = ById<DepotId, Need>::like(network.depots);
    UnusualDates unusual = {};

    Date end() const { return start + Days(days); }
    DateRange dates() const { return {start, end()}; }
    Date dateOf(const DatedRoundTrip& roundTrip) const {
        return network.zoneOf(roundTrip.depot).dateAt(roundTrip.departs());
    }

    /// Whether a round trip leaves before the first date, and has a leg that departs on it or later.
    bool carriesIn(const DatedRoundTrip& roundTrip) const;

    /// The crew of that name and depot, or noCrew.
    CrewId find(const Crew& crew) const;

    /// Those that have work.
    int crewsUsed(DepotId depot) const;
    int crewsUsed() const;
    int uncovered() const;

    /// Of all depots together.
    Need need() const;

    bool operator==(const Roster&) const = default;
};

/// The other rosters of the company in order of date, whose work binds a roster across its seams. Their days
/// inside its dates are passed over, so the list may hold the roster itself, or those that it replaces.
using Others = std::span<const Roster>;

/// What is shared out evenly.
struct Load {
    Minutes away{};
    int nights = 0;      ///< On which the crew is away at some time from 00:00 to 04:00.
    int weekendDays = 0; ///< Saturdays and Sundays on which it is away at all.
};

/// Without the nights and days that `before`, the crew's round trip before it, has already taken.
Load loadOf(const Roster& roster, const DatedRoundTrip& roundTrip, const DatedRoundTrip* before = nullptr);

} // namespace homeward::roster
