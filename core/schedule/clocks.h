#pragma once

#include "schedule/line.h"

// A trip's times, for code that knows its places and no terminals. `ahead` is how far the clock where the
// trip arrives is ahead of the clock where it departs.

namespace homeward {

/// An arrival earlier than the departure is on the next day. Zero means that the trip is in error.
inline Minutes durationBetween(Minutes departs, Minutes arrives, Minutes ahead) {
    return tripDuration(departs, arrives, Terminal::A, ahead);
}

/// The arrival as a timetable would write it. durationBetween() undoes this.
inline Minutes writtenArrival(Minutes departs, Minutes duration, Minutes ahead) {
    return arrivalAfter(departs, duration, Terminal::A, ahead);
}

/// On a line whose terminal B is `bAhead` of A.
constexpr Minutes aheadOnArrival(Terminal from, Minutes bAhead) {
    return from == Terminal::A ? bAhead : -bAhead;
}

} // namespace homeward
