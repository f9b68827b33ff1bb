#pragma once

#include "network/network.h"

namespace homeward {

class Packer;
class Unpacker;

/// What a file's crews and rosters refer to, and how they spell it.
struct FileShape {
    int format = 0;
    int places = 0;
    ById<DepotId, PlaceId> depots;

    /// As in formats 1 and 2 and in the JSON of `convert`, a single line has depots A and B, and round trips
    /// out and back. Otherwise depots and places go by their numbers.
    bool hasTerminals = false;

    /// With one of these, rosters refer to parts that are stored once. Otherwise all is spelled out.
    Packer* packer = nullptr;
    Unpacker* unpacker = nullptr;
};

} // namespace homeward
