#pragma once

#include "roster/shifts.h"

namespace homeward::roster {

/// A stretch of a shift in which a crew does one kind of thing.
struct Period {
    enum class Kind {
        Driving,
        OtherWork, ///< Also signing on and off, rides and transfers.
        Break,
        Waiting, ///< A pause that is too short for a break.
        Standby,
        Unpaid,
    };

    Kind kind;
    Interval time;
};

/// They fill the shift from sign-on to sign-off, and none overlaps another.
std::vector<Period> periodsOf(const Shift& shift);

} // namespace homeward::roster
