#pragma once

#include "network/network.h"

namespace homeward::duties {

/// A trip, or its stretch between two relief places.
struct Part {
    TripId trip{};
    int index = 0;

    auto operator<=>(const Part&) const = default;
};

/// A day's choices and nothing else. Times, empty runs and transfers follow from the timetable, so one plan
/// serves every date of its kind, and outlives a small change of the trips.
struct DayPlan {
    struct Step {
        Part part;

        /// The bus goes there at once, and leaves just in time for its next step. After the last it is a
        /// depot.
        PlaceId waitsAt{};

        bool operator==(const Step&) const = default;
    };

    struct Block {
        std::string name;
        PlaceId from{}; ///< A depot.
        std::vector<Step> steps = {};

        bool operator==(const Block&) const = default;
    };

    struct Duty {
        std::string name; ///< Empty for work that is uncovered.
        std::vector<Part> parts = {};
        bool isLocked = false;

        bool operator==(const Duty&) const = default;
    };

    std::vector<Block> blocks;
    std::vector<Duty> duties;

    bool operator==(const DayPlan&) const = default;
};

} // namespace homeward::duties
