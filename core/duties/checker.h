#pragma once

#include "duties/schedule.h"
#include "labour/rule.h"

// Judges and prices a schedule from its legs alone. It shares no logic with the search, and is written to be
// plainly right.

namespace homeward::duties {

/// A free gap of this length makes a duty a split.
inline constexpr Minutes splitGap = std::chrono::hours(2);

struct Breach {
    const labour::Rule* rule;
    labour::Value shortfall;
    Moment when{};
};

struct DutyFacts {
    Minutes worked{};
    Minutes paid{};
    Minutes idle{}; ///< On empty runs and transfers.
    int pieces = 0;
    bool isSplit = false;
    std::vector<Interval> meals = {};
    std::optional<Interval> unpaid = {};
    std::vector<Breach> breaches = {};
};

struct Verdict {
    std::vector<DutyFacts> duties;    ///< For each of the schedule's.
    std::vector<DutyFacts> uncovered; ///< The same. Their breaches are what is in the way.

    /// Those of no single duty, each with its block or `noBlock`.
    std::vector<std::pair<int, Breach>> breachesOfTheDay;

    Minutes paid{};
    Minutes cost{};
    int splits = 0;

    int breachCount() const;
};

Verdict check(const ServiceDay& day, const Schedule& schedule);

/// Whether a bus runs the second leg straight after the first.
bool isSamePiece(const Schedule& schedule, const Leg& first, const Leg& second);

} // namespace homeward::duties
