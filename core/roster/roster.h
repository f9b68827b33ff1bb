#pragma once

#include "roster/zone.h"
#include "schedule/plan.h"

#include <string>

namespace homeward::roster {

struct Absence {
    Date first{};
    Date last{};
    bool isSick = false; ///< Or else leave.

    bool operator==(const Absence&) const = default;
};

struct Crew {
    std::string name;
    Terminal depot = Terminal::A;
    std::vector<Absence> absences = {};
    bool isListed = true; ///< Or else numbered by Homeward.

    bool operator==(const Crew&) const = default;
};

struct DatedLeg {
    TripId trip{};
    std::string name;
    Moment departs{};
    Moment arrives{};
    bool passenger = false;

    bool operator==(const DatedLeg&) const = default;
};

inline constexpr int noCrew = -1;

/// A round trip on a date.
struct Tour {
    Terminal depot = Terminal::A;
    DatedLeg out;
    DatedLeg back;
    bool sleepsOver = false;
    int crew = noCrew; ///< In the roster's crews.
    bool isLocked = false;

    bool operator==(const Tour&) const = default;
};

/// Who works what. It holds its own rules and times, so it stays as it was made when the line changes.
struct Roster {
    Date start{};
    int days = 0;
    Rules rules;
    ByTerminal<Zone> zones;
    std::vector<Crew> crews = {};
    std::vector<Tour> tours = {}; ///< By departure.
    std::vector<Tour> history =
        {}; ///< The end of the roster before, which rests and driving hours carry over from.

    Date currentFrom{}; ///< Since this date it follows the plan that it was last made or repaired from.
    ByTerminal<int> lowerBound = {}; ///< No fewer crews can cover a depot's round trips.
    ByTerminal<int> moreNeeded = {}; ///< With this many more crews, the search covered everything.

    Date end() const { return start + std::chrono::days(days); }
    Date dateOf(const Tour& tour) const { return zones[tour.depot].dateAt(tour.out.departs); }
    Minutes awayOn(const Tour& tour) const {
        return rules.signOn + tour.back.arrives - tour.out.departs + rules.signOff;
    }

    /// Those that have work.
    int crewsUsed(Terminal depot) const;
    int uncovered() const;

    bool operator==(const Roster&) const = default;
};

/// What is shared out evenly.
struct Load {
    Minutes away{};
    int nights = 0;      ///< On which the crew is away at some time from 00:00 to 04:00.
    int weekendDays = 0; ///< Saturdays and Sundays on which it is away at all.
};

/// Without the nights and days that `before`, the crew's round trip before it, has already taken.
Load loadOf(const Roster& roster, const Tour& tour, const Tour* before = nullptr);

/// The plan's round trips that leave on the roster's dates, without crews. The solution must have a plan.
std::vector<Tour> datedTours(const Solution& solution, const Roster& roster);

/// Whether the plan or the rules are no longer those that the roster follows.
bool isOutOfDate(const Roster& roster, const Solution& solution, const ByTerminal<Zone>& zones);

} // namespace homeward::roster
