#pragma once

#include "network/by_id.h"
#include "network/zone.h"
#include "schedule/line.h"

namespace homeward {

enum class PlaceId : int {};
enum class DepotId : int {};

/// The places between which trips run, and those of them at which crews are based.
struct Network {
    ById<PlaceId, Zone> zones;
    ById<DepotId, PlaceId> depots;

    const Zone& zoneOf(DepotId depot) const { return zones[depots[depot]]; }
    bool operator==(const Network&) const = default;
};

// In the network of a single line each terminal is a place and a depot, A first.

constexpr PlaceId placeAt(Terminal terminal) {
    return static_cast<PlaceId>(terminal);
}

constexpr DepotId depotAt(Terminal terminal) {
    return static_cast<DepotId>(terminal);
}

constexpr Terminal terminalOf(PlaceId place) {
    return static_cast<Terminal>(place);
}

constexpr Terminal terminalOf(DepotId depot) {
    return static_cast<Terminal>(depot);
}

inline Network networkOfLine(const ByTerminal<Zone>& zones) {
    return {{zones.a, zones.b}, {placeAt(Terminal::A), placeAt(Terminal::B)}};
}

} // namespace homeward
