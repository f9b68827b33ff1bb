#pragma once

#include "network/network.h"

// In the network of a single line each terminal is a place and a depot, A first.

namespace homeward {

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
