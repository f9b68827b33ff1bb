#pragma once

#include "labour/rule_set.h"
#include "network/dated_round_trip.h"
#include "network/unusual_dates.h"
#include "roster/crew.h"
#include "roster/facts.h"

#include <span>

namespace homeward::roster {

struct RosteredRoundTrip : DatedRoundTrip {
    CrewId crew = noCrew;
    bool isLocked = false;
    EventId event{};
    bool isByHand =
        false; ///< The dispatcher chose its crew, so a search leaves it there as if it were locked.

    bool operator==(const RosteredRoundTrip&) const = default;
};

/// What the search has learnt about the size of a depot's staff.
struct Need {
    int lowerBound = 0; ///< No fewer crews can cover its round trips.
    int more = 0;       ///< With this many more crews, the search covered everything.

    bool operator==(const Need&) const = default;
};

/// How the plan that a roster follows is chosen.
enum class Way {
    Shortest,    ///< The paper's.
    FitCrews,    ///< The shortest with which the listed crews are found to cover everything.
    FewestCrews, ///< The one that is found to need the fewest, and then the shortest.
};

inline constexpr std::array ways{Way::Shortest, Way::FitCrews, Way::FewestCrews};

/// What the crews are given.
enum class Basis {
    RoundTrips,
    Duties,
    Rota, ///< Duties, by a rota.
};
inline constexpr std::array bases{Basis::RoundTrips, Basis::Duties, Basis::Rota};

/// The paper's plan, to show beside one that was chosen another way.
struct Choice {
    Way way = Way::Shortest;
    Minutes shortest{};                ///< Its longest time away on the roster's dates.
    std::map<DepotId, int> crews = {}; ///< Those that the search found it to need.

    bool operator==(const Choice&) const = default;
};

/// The round trips and standbys that begin on a date, for some crews and dates.
using CrewDays = std::map<std::pair<CrewId, Date>, std::vector<DatedRoundTrip>>;

/// Who works what. It holds its own rules and times, so it stays as it was made when the line changes.
struct Roster {
    Date start{};
    int days = 0;
    labour::RuleSet rules;
    Network network;
    ById<CrewId, Crew> crews = {};
    std::vector<RosteredRoundTrip> roundTrips = {}; ///< Those that leave on its dates, by departure.

    // These two hold only the days that no other roster of the timeline has.

    /// The end of the rosters before, as far as the rules look back. It outlives their deletion.
    std::vector<RosteredRoundTrip> history = {};

    /// The round trips that left before its dates and still have runs on them. Before a first roster they are
    /// as the plan had them, and have no crew until one is named.
    std::vector<RosteredRoundTrip> carriedIn = {};

    Date currentFrom{}; ///< Since this date it follows the plan that it was last made or repaired from.
    Moment mendedAt = Moment::min(); ///< What had left when it was last repaired stands as it was.
    ById<DepotId, Need> needs = ById<DepotId, Need>::like(network.depots);
    UnusualDates unusual = {};
    Choice choice = {};
    /// No fewer crews can drive its runs, however they are paired. Zero until it is known.
    int boundForAnyPlan = 0;
    std::vector<RosteredRoundTrip> standbys = {}; ///< See standby.h.
    CrewDays had = {}; ///< Before the changes of which the crews are yet to be told.

    Basis basis = Basis::RoundTrips;
    std::map<CrewId, DateSet> spares = {}; ///< The dates on which the rota has a crew ready for cover.

    Facts facts = {};
    bool isClosed = false;
    std::optional<Moment> publishedAt = {}; ///< Only in the copy that was handed out.

    bool hasDuties() const { return basis != Basis::RoundTrips; }
    bool isSpareOn(CrewId crew, Date date) const {
        return spares.contains(crew) && spares.at(crew).contains(date);
    }
    /// The agreement binds only duties.
    bool hasRules(const labour::RuleSet& others) const;
    Date end() const { return start + Days(days); }
    DateRange dates() const { return {start, end()}; }
    Date dateOf(const DatedRoundTrip& roundTrip) const {
        return roundTrip.date(network.zoneOf(roundTrip.depot));
    }

    /// Whether a round trip leaves before the first date, and has a leg that departs on it or later.
    bool carriesIn(const DatedRoundTrip& roundTrip) const;

    /// The same crew, or noCrew.
    CrewId find(const Crew& crew) const;

    /// Those that have work.
    int crewsUsed(DepotId depot) const;
    int crewsUsed() const;
    int uncovered() const;

    /// Of any round trip that a crew could be given.
    Minutes longestAway() const;

    /// Of all depots together.
    Need need() const;

    bool operator==(const Roster&) const = default;
};

/// What is shared out evenly.
struct Load {
    Minutes away{};
    int nights = 0;      ///< On which the crew is away at some time from 00:00 to 04:00.
    int weekendDays = 0; ///< Saturdays and Sundays on which it is away at all.
    int holidays = 0;    ///< The same for holidays.

    Load operator+(const Load& more) const {
        return {away + more.away, nights + more.nights, weekendDays + more.weekendDays,
                holidays + more.holidays};
    }
};

/// Without the nights and days that `before`, the crew's round trip before it, has already taken.
Load loadOf(const Roster& roster, const DatedRoundTrip& roundTrip, const DatedRoundTrip* before = nullptr);

ById<CrewId, Load> loadsOf(const Roster& roster);

} // namespace homeward::roster
