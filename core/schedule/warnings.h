#pragma once

#include "schedule/rules.h"

#include <vector>

namespace homeward {

/// Something to look at in a trip that is planned all the same.
struct Warning {
    enum class Kind {
        OverMaxDriving, ///< It needs a second driver or a relief.
        OverMaxShift,
        NeedsBreak, ///< It is over max_unbroken_driving, and lists less than `breaks` times min_break.
        Duplicate,  ///< `twin` has the same times on some of the same days.
        FarLonger,  ///< Than the trips that leave around it, which often means a slip in a time.
        FarShorter,
        BreaksTooFarApart, ///< Its breaks have times, and leave too much driving between two.
    };

    Kind kind = Kind::OverMaxDriving;
    Terminal from = Terminal::A;
    int tripIndex = 0;
    Minutes length{};
    Minutes expected{}; ///< The limit, or the usual length.
    int twin = 0;
    int breaks = 0; ///< That it needs.
};

/// By direction, then in timetable order.
std::vector<Warning> findWarnings(const Line& line, const Rules& rules, bool maySplitBreaks = false);

} // namespace homeward
