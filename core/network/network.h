#pragma once

#include "network/by_id.h"
#include "network/zone.h"
#include "schedule/line.h"

#include <set>

namespace homeward {

enum class PlaceId : int {};
enum class DepotId : int {};

/// Two places in no order. They name a line, a one-way route or, if they are the same, a loop.
struct Ends {
    Ends(PlaceId x, PlaceId y) : first(std::min(x, y)), second(std::max(x, y)) {}

    PlaceId first;
    PlaceId second;

    auto operator<=>(const Ends&) const = default;
};

/// The places between which trips run, and those of them at which crews are based.
struct Network {
    ById<PlaceId, Zone> zones;
    ById<DepotId, PlaceId> depots;

    /// They get no new work, and keep their ids for the rosters that they had.
    std::set<DepotId> closed = {};

    std::vector<DepotId> openDepots() const {
        std::vector<DepotId> open = depots.ids();
        std::erase_if(open, [&](DepotId depot) { return closed.contains(depot); });
        return open;
    }

    const Zone& zoneOf(DepotId depot) const { return zones[depots[depot]]; }

    /// When the date has begun at the first of the depots.
    Moment startOf(Date date) const {
        Moment first = Moment::max();
        for (const PlaceId place : depots) {
            first = std::min(first, zones[place].startOf(date));
        }
        return first;
    }

    bool operator==(const Network&) const = default;
};

} // namespace homeward
