#pragma once

#include "duties/service_day.h"
#include "pairing/mending.h"

#include <functional>

namespace homeward {

/// What the morning's news makes of a duty whose day has begun, and so cannot be cut again.
struct PatchedDuty {
    std::optional<DatedRoundTrip> own; ///< Nothing if its crew has no work left.
    std::vector<DatedRoundTrip> parts; ///< What that crew can no longer do.
};

/// The legs that have left stand, unless their runs are `corrected`. A bus runs empty in place of a trip that
/// is gone. `mayWork` says whether the crew can still work a leg that has not begun.
PatchedDuty patchDuty(const DatedRoundTrip& planned, const Mender& mender, const duties::ServiceDay& day,
                      Moment now, const std::set<RunKey>& corrected,
                      const std::function<bool(const DatedLeg&)>& mayWork);

/// Some legs as parts of a duty: those for which a crew can still set out from the depot, and any before
/// them.
std::vector<DatedRoundTrip> partsFor(std::span<const DatedLeg> legs, DepotId depot, DutyLabel label,
                                     const duties::ServiceDay& day, Moment now);

} // namespace homeward
