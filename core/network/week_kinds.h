#pragma once

#include "network/runs.h"

namespace homeward {

enum class WeekKind {
    Usual,       ///< It has the trips that most of the weeks have.
    OtherSeason, ///< Other trips, as their weekdays and seasons say.
    Exceptional, ///< A holiday or a change on a single date alters its runs.
    Empty,
};

/// One for each of some whole weeks.
std::vector<WeekKind> kindsOfWeeks(std::span<const ScheduledTrip> trips, const Holidays& holidays,
                                   DateRange weeks);

} // namespace homeward
