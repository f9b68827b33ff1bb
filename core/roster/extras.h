#pragma once

#include "roster/timeline.h"
#include "rota/rota.h"

#include <span>

namespace homeward::roster {

/// Work that is no line's trip: a private hire, or other work such as training.
struct Extra {
    int id = 0;
    bool isHire = true;
    std::string title = {}; ///< A hire's customer.
    DepotId depot{};
    Interval time = {}; ///< Of a hire, its way out.
    /// Other work that names a crew is for that crew alone. A hire only begins with it.
    rota::Holder crew = {};
    std::string note = {};

    // Of a hire.
    std::string from = {};
    std::string to = {};
    std::optional<Interval> back = {};
    bool waits = true;  ///< Otherwise the bus goes home between the two ways.
    Minutes approach{}; ///< Between the depot and `from`.
    Minutes breaks{};   ///< On each way.

    bool operator==(const Extra&) const = default;
};

/// One, or two for a hire whose bus does not wait.
std::vector<DatedRoundTrip> roundTripsOf(const Extra& extra, const Network& network,
                                         const labour::RuleSet& rules);

/// Gives a roster the extras of its dates, and no others. A crew that one names gives up the work in its way,
/// unless that has left by `now`. Says whether anything changed.
bool layExtras(Roster& roster, std::span<const Extra> extras, const Timeline& others, Moment now);

} // namespace homeward::roster
