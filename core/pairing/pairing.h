#pragma once

#include "network/runs.h"

#include <set>

// What goes into the pairing of a line or a company, and what comes out.

namespace homeward {

/// What rosters have decided already, and pairing must leave alone.
struct Settled {
    std::set<RunKey> runs = {};

    /// No round trip may leave before this date, since the days before it have their roster.
    std::optional<Date> until = {};

    /// Only breaks ties: the run that each went with, so that an equally good pairing changes nothing.
    std::map<RunKey, RunKey> partners = {};

    /// The round trips as they were. A company keeps those that it can of what its lines leave over.
    std::vector<DatedRoundTrip> preferred = {};

    void add(const DatedRoundTrip& roundTrip, const Network& network);
    void prefer(const DatedRoundTrip& roundTrip, const Network& network);
};

struct Pairing {
    /// Those that bear on the dates, by departure.
    std::vector<DatedRoundTrip> roundTrips;

    /// By the date on which they leave, how many of them the usual plan of their season does not have.
    std::map<Date, int> unusual;

    /// By the Monday of each week that was looked at.
    std::map<Date, Minutes> caps;
};

/// Whether it leaves on the dates, or may still be under way on the first.
bool bearsOn(const DatedRoundTrip& roundTrip, DateRange dates, const Network& network);

void sortByDeparture(std::vector<DatedRoundTrip>& roundTrips);

} // namespace homeward
