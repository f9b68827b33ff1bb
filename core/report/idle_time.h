#pragma once

#include "report/roster_report.h"

namespace homeward {

/// The time that crews spend on the way to their trips and back, and what it is spent for.
struct IdleTime {
    /// A trip, with the rides and transfers before its runs, and after those that end a round trip.
    struct Cause {
        DatedLeg run; ///< The first.
        int runs = 0;
        Minutes time{};
    };

    Minutes riding{};
    Minutes transfers{};
    std::vector<Cause> causes; ///< The greatest first.
};

IdleTime idleTimeOf(const roster::Roster& roster);

/// "Rides take 3 h 10, and transfers 41 h."
QString idleTotalsText(const IdleTime& idle);

/// "501, Alder → Cove: 14 h for 7 runs".
QString idleCauseText(const IdleTime::Cause& cause, const RosterReport& report);

} // namespace homeward
