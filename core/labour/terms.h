#pragma once

#include "labour/work_log.h"

namespace homeward::labour {

/// What one crew has agreed to. It binds like the rules.
struct Terms {
    Limit maxHours = {}; ///< Worked from Monday to Sunday: the time on shift, less unpaid gaps.
    Weekdays worksOn = Weekdays::daily();
    std::optional<Minutes> earliest = {}; ///< Sign-on, by the clock.
    std::optional<Minutes> latest =
        {};                  ///< Sign-off. One before the earliest, or before 04:00, is after midnight.
    bool worksNights = true; ///< Away from home at any time from 00:00 to 04:00.
    // With neither of these, it may drive all trips.
    std::set<Ends> lines = {};
    std::set<std::string> routes = {};

    bool mayDrive(const DatedLeg& leg) const {
        return (lines.empty() && routes.empty()) || lines.contains(leg.line()) || routes.contains(leg.route);
    }

    bool operator==(const Terms&) const = default;
};

/// Whether a crew could have the round trip, if it had no other work. `zone` is the depot's.
bool allows(const Terms& terms, const DatedRoundTrip& roundTrip, const RuleSet& rules, const Zone& zone);

/// Reports to the log each term that its work breaks.
void judge(WorkLog& log, const Terms& terms);
bool isTerm(const Rule& rule);

/// The time on shift, less an unpaid gap.
Minutes timeWorked(const DatedRoundTrip& roundTrip, const Rules& rules);
WorkLog::Sum workedIn(const WorkLog& log, Interval window);

} // namespace homeward::labour
