#pragma once

#include "labour/rule_set.h"
#include "network/travel_times.h"
#include "pairing/dated_line.h"

namespace homeward {

/// The trips between two places. They may run one way only, or round a loop.
struct CompanyLine {
    ByTerminal<PlaceId> ends;
    ByTerminal<std::vector<ScheduledTrip>> trips;
    Overrules overrules = {};
    std::vector<NamedRoundTrip> pairs = {}; ///< They break ties.
    Minutes bAhead{};                       ///< The usual difference between the clocks of its ends.

    /// Only such a line can be paired.
    bool runsBothWays() const { return ends.a != ends.b && !trips.a.empty() && !trips.b.empty(); }
};

/// All that decides the round trips of a company, on any dates.
struct DatedCompany {
    Network network;
    TravelTimes travel;
    std::vector<CompanyLine> lines;
    Holidays holidays = {};
    labour::RuleSet rules = {};
    Objective objective = Objective::Longest;

    /// Without transfers it has one line, whose network is its own, and a crew moves only on that line's
    /// buses.
    bool hasTransfers = true;
};

/// Those that are listed on some dates, by departure.
std::vector<Run> runsOf(const DatedCompany& company, DateRange dates);

/// Where a line's crews come from.
struct Base {
    /// For each end at which its round trips may begin.
    ByTerminal<std::optional<DepotId>> depots;

    /// The transfer from the depot to that end, if neither end is a depot.
    Minutes approach{};
};

/// Nothing if no depot can reach the line.
std::optional<Base> baseOf(ByTerminal<PlaceId> ends, const DatedCompany& company);

/// The same, and nothing for a line that does not run both ways.
std::optional<Base> baseForPairing(const CompanyLine& line, const DatedCompany& company);

/// The line by itself, as the paper's search takes it.
DatedLine lineOf(const CompanyLine& line, const Base& base, const DatedCompany& company);

/// Gives a round trip of that line the company's places and depots, and the transfers from and to the depot.
void putInCompany(DatedRoundTrip& roundTrip, const CompanyLine& line, const Base& base,
                  const Network& network);

/// Of all its lines.
std::vector<ScheduledTrip> tripsOf(const DatedCompany& company);

} // namespace homeward
