#pragma once

#include "labour/rule.h"
#include "roster/roster.h"

// Judges any roster, however it was made. It shares no logic with the search, so that each checks the other.

namespace homeward::roster {

struct Breach {
    CrewId crew{};
    Date date{};

    /// An entry of the rulebook, or "absence", "depot" or "lines", which always hold and cannot be set.
    const labour::Rule* rule = nullptr;
    labour::Value shortfall;

    int roundTrip = 0;             ///< In the roster's: the last that takes part.
    bool isInOneRoundTrip = false; ///< The round trip breaks the rule by itself, whoever works it.
};

/// By crew, then by date.
std::vector<Breach> check(const Roster& roster, Others others = {});

/// For each crew, whether it could work the round trip beside its others without a further breach.
ById<CrewId, bool> whoCouldTake(const Roster& roster, int roundTrip, Others others = {});

} // namespace homeward::roster
