#pragma once

#include "schedule/plan.h"

namespace homeward {

/// Every (longest, total) that no plan beats in both, by rising longest. Empty if no plan exists.
std::vector<Figures> tradeOff(const Request& request, const Watch& watch = {});

} // namespace homeward
