#pragma once

#include "roster/timeline.h"

#include <array>

namespace homeward::roster {

/// Nights, weekend days and holidays.
using Unsocial = std::array<double, 3>;

/// For each crew, how many more it has worked than was its share, in the rosters of the year before.
ById<CrewId, Unsocial> carriedOver(const Roster& roster, const Timeline& others);

/// Of the wishes on a roster's dates.
struct WishCount {
    int met = 0;
    int all = 0;
};

WishCount wishesIn(const Roster& roster, const Timeline& others);

} // namespace homeward::roster
