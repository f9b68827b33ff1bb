#pragma once

#include "roster/roster.h"

#include <optional>

// A standby is a span in which a crew waits to be called. It is kept as a round trip of one leg that goes
// nowhere and is all break, so that every rule takes it for a shift with no driving.

namespace homeward::roster {

/// `span` must be longer than sign-on and sign-off together.
RosteredRoundTrip standbyFor(const Roster& roster, CrewId crew, Interval span);

inline bool isStandby(const DatedLeg& leg) {
    return leg.kind == DatedLeg::Kind::Transfer && leg.from == leg.to && leg.errand == DatedLeg::Errand::None;
}

/// What is left of a standby once its crew is given a round trip. The wait before it stays part of the shift.
std::optional<RosteredRoundTrip> cutShort(RosteredRoundTrip standby, const DatedRoundTrip& work,
                                          const labour::RuleSet& rules);

} // namespace homeward::roster
