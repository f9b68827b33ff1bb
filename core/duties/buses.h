#pragma once

#include "duties/service_day.h"

namespace homeward::duties {

/// The least number of blocks for a day's runs, with no heed to the blocks that its timetable gives.
struct FewestBuses {
    int count = 0;
    std::vector<int> proof = {}; ///< As many runs, by index, of which none can be run straight after another.
    bool isProofComplete = true; ///< See blocks/fewest_buses.h.
};

FewestBuses fewestBuses(const ServiceDay& day);

} // namespace homeward::duties
