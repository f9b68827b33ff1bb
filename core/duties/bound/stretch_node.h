#pragma once

#include "cutting/tasks.h"
#include "network/network.h"

namespace homeward::duties {

/// A block's legs between two chances of a relief, in minutes from the day's origin.
struct StretchNode {
    PlaceId from{};
    PlaceId to{};
    int begins = 0;
    int ends = 0;
    cutting::Task next = cutting::noTask; ///< On its bus.
    int driving = 0;

    /// It has no pause, so all its driving lies between two breaks.
    bool isUnbroken = true;
};

} // namespace homeward::duties
