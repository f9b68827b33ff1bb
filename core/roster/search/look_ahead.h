#pragma once

#include "roster/search/staffing.h"

#include <functional>

namespace homeward::roster {

struct AheadSteps {
    long long perCrew = 0;
    long long inAll = 0;
};

/// Left alone, the search spends every crew by the last day and leaves all the weekly rests to the next
/// roster, which then needs more crews. So the days that follow are staffed too, with as few stand-ins as can
/// be found. `finish` runs while the crews hold that work, which is then taken off again.
///
/// False if that was of no use, and then nothing has changed.
bool staffAhead(Staffing& staffing, AheadSteps steps, const std::function<void()>& finish);

} // namespace homeward::roster
