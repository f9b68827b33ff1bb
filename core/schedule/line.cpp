#include "schedule/line.h"

namespace homeward {

Minutes tripDuration(Minutes departs, Minutes arrives, Terminal from, Minutes bAhead) {
    const Minutes length =
        (arrives - clockOffset(other(from), bAhead)) - (departs - clockOffset(from, bAhead));
    return length < Minutes(0) ? wrap(length, oneDay) : length;
}

Minutes arrivalAfter(Minutes departs, Minutes duration, Terminal from, Minutes bAhead) {
    const Minutes arrives = departs + duration + clockOffset(other(from), bAhead) - clockOffset(from, bAhead);
    const Minutes clock = wrap(arrives, oneDay);
    return tripDuration(departs, clock, from, bAhead) == duration || arrives < Minutes(0) ? clock : arrives;
}

} // namespace homeward
