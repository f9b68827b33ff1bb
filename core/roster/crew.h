#pragma once

#include "network/network.h"

#include <string>

namespace homeward::roster {

/// A crew's place in its roster. From one roster to the next, a crew is known by its name and depot.
enum class CrewId : int {};

inline constexpr CrewId noCrew{-1};

struct Absence {
    Date first{};
    Date last{};
    bool isSick = false; ///< Otherwise it is leave.

    DateRange dates() const { return {first, last + Days(1)}; }
    bool operator==(const Absence&) const = default;
};

struct Crew {
    std::string name;
    DepotId depot{};
    std::vector<Absence> absences = {};
    bool isListed = true; ///< Otherwise Homeward has made it up and numbered it.

    bool isAbsentOn(Date date) const {
        return std::ranges::any_of(absences,
                                   [&](const Absence& each) { return each.dates().contains(date); });
    }
    bool operator==(const Crew&) const = default;
};

} // namespace homeward::roster
