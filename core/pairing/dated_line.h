#pragma once

#include "network/runs.h"
#include "pairing/line_network.h"
#include "schedule/plan.h"

namespace homeward {

/// All that decides the round trips of one line, on any dates.
struct DatedLine {
    Network network; ///< That of a single line.
    ByTerminal<std::vector<ScheduledTrip>> trips;
    Holidays holidays = {};

    /// All but its trips serves every week. Its difference between the clocks gives way in a week that has
    /// another throughout.
    Request request = {};

    /// The transfer between the depot and the terminal that the rules name as the depot. A plan takes it for
    /// a part of each trip.
    Minutes approach{};
};

/// The trips that run in a week, as if that week repeated. A direction may have none.
Line weekOf(const DatedLine& line, Date monday);

/// The same, without holidays and changes on single dates, and for the season that a date is in.
Line usualWeekOf(const DatedLine& line, Date date);

/// In the period of its plan.
int departuresIn(const Line& week, Terminal from);

/// Whether it has trips both ways, and not too many.
bool isPlannable(const Line& week);

/// The breaks of a trip whose crew first travels for so long to reach it.
std::vector<PlacedBreak> breaksAfter(Minutes approach, const ScheduledTrip& trip);

} // namespace homeward
