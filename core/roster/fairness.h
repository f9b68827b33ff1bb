#pragma once

#include "roster/roster.h"

#include <array>

namespace homeward::roster {

/// Nights, weekend days and holidays.
using Unsocial = std::array<double, 3>;

/// For each crew, how many more it has worked than was its share, in the rosters of the year before.
ById<CrewId, Unsocial> carriedOver(const Roster& roster, Others others);

} // namespace homeward::roster
