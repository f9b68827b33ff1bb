#pragma once

#include "assignment/watch.h"
#include "duties/schedule.h"

namespace homeward::duties {

/// No lawful duties for a schedule's blocks cost less than `cost`. Its uncovered work is left out, and a duty
/// with a night away is taken as it is.
struct CostBound {
    /// The legs of a block between two chances of a relief, from `first` up to `end`.
    struct Stretch {
        int block = 0;
        int first = 0;
        int end = 0;
        double price = 0;
    };

    Minutes cost{};

    /// The certificate. For each lawful duty, the prices of its stretches are at most its paid time,
    /// duty_cost and transfers, plus splitPrice times (1 for a split, else 0, less max_splits / 100). So
    /// `cost` is the prices, the buses, the empty runs and the duties with a night away, added up.
    std::vector<Stretch> stretches = {};
    double splitPrice = 0;
};

struct BoundOptions {
    double effort = 1;
    bool mayList = true; ///< Without it, a small day is bounded as a large one is.
};

/// Throws Cancelled.
CostBound boundCost(const ServiceDay& day, const Schedule& schedule, BoundOptions options = {},
                    const Watch& watch = {});

} // namespace homeward::duties
