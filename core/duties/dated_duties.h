#pragma once

#include "duties/judged_day.h"

namespace homeward::duties {

// Duties as the round trips that a roster gives to crews.

/// By departure. Work that no duty holds is stranded.
std::vector<DatedRoundTrip> datedDuties(const JudgedDay& judged);

/// The legs, which may begin and end anywhere, with transfers from a depot, between them and back. A crew
/// that has set out goes on at once, but not before `now`. It is paid for the time worked, and as a whole
/// duty by the agreement. Nothing if no way is known.
std::optional<DatedRoundTrip> dutyFrom(const ServiceDay& day, DepotId depot, std::span<const DatedLeg> legs,
                                       DutyLabel label, Moment now = Moment::min());

/// Without its transfers, but with the empty runs.
std::vector<DatedLeg> legsOnBuses(const DatedRoundTrip& duty);

} // namespace homeward::duties
