#pragma once

#include "roster/checker.h"

#include <optional>
#include <vector>

namespace homeward::roster {

/// Round trips, as rising indices in a roster's.
using Work = std::vector<int>;

/// Why a crew may not have some work.
struct Hindrance {
    enum class Cause { Stranded, Locked, OtherDepot, Absent, Busy, ShortRest, Rule };

    Cause cause;
    CrewId crew;
    Interval time = {}; ///< Of the absence, of the work in the way, or of the rest.
    const labour::Rule* rule = nullptr;
    labour::Value shortfall = {};
};

/// Work that passes from one crew to another, and what comes back for it.
struct Handover {
    CrewId from = noCrew;
    CrewId to = noCrew;
    Work work = {};
    Work back = {};
    std::optional<Hindrance> hindrance = {};
};

// A change is hindered if it makes a breach, or makes one worse. A crew on standby is called out.

std::optional<Hindrance> hindranceTo(const Checker& checker, CrewId crew, const Work& taken,
                                     const Work& givenUp = {});
/// For work that the roster does not have yet. What that breaks by itself hinders too.
std::optional<Hindrance> hindranceToNew(const Checker& checker, CrewId crew, const DatedRoundTrip& work);
std::optional<Hindrance> hindranceToStandby(const Checker& checker, CrewId crew, Interval span,
                                            const Work& givenUp = {});

/// Beside the crew's own work if that is lawful, and else in exchange for its shift of that day. If neither
/// is, only what would overlap comes back. `work` is of one crew, or of none.
Handover offer(const Checker& checker, CrewId to, const Work& work);
/// In exchange for the crew's shift of that day, lawful or not.
Handover offerSwap(const Checker& checker, CrewId to, const Work& work);

/// All that two crews have on some dates changes hands, lawful or not. Its `work` is empty if neither has
/// any.
Handover offerSwapOfDays(const Checker& checker, CrewId one, CrewId another, const DateSet& dates);

/// Whether it is a hindrance that the dispatcher may overrule.
bool mayBeForced(const Handover& handover);
void carryOut(Roster& roster, const Handover& handover, bool isByHand = false);

} // namespace homeward::roster
