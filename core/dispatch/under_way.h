#pragma once

#include "pairing/mending.h"

#include <functional>

namespace homeward {

/// What becomes of a round trip that has left.
struct UnderWay {
    /// The legs that had left by now. They stand, whatever the timetables have since become.
    DatedRoundTrip begun;

    /// Those legs and the rest, at the times that the runs have now. Nothing if one of them is gone, would be
    /// missed, or may not be driven.
    std::optional<DatedRoundTrip> whole;

    /// The runs that it had yet to drive, and that still exist.
    std::vector<const Run*> left;
};

/// `corrected` are runs of which there is news: they did not leave as planned, even if their time is past.
/// `mayDrive` says whether the crew can still drive a leg that has not begun.
UnderWay underWay(const DatedRoundTrip& planned, const Mender& mender, const Network& network, Moment now,
                  const std::set<RunKey>& corrected, const std::function<bool(const DatedLeg&)>& mayDrive);

} // namespace homeward
