#pragma once

#include <vector>

// Places are numbered from 0, and times are plain minutes from the start of a day.

namespace homeward::blocks {

/// What one bus runs without another coming between: a trip, or a block that is kept.
struct Stint {
    int from = 0;
    int to = 0;
    int departs = 0;
    int ready = 0; ///< Its arrival and the layover after it. It is later than `departs`.
};

struct Roads {
    /// Between places that no way joins. It is longer than any day, and safe to add up.
    static constexpr int noWay = 100'000;

    std::vector<std::vector<int>> minutes; ///< From each place to each.
    std::vector<int> depots;               ///< Places.

    bool connects(const Stint& first, const Stint& second) const {
        return first.ready + minutes[first.to][second.from] <= second.departs;
    }
};

} // namespace homeward::blocks
