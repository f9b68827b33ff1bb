#pragma once

#include "import/sheets/model/block.h"

namespace homeward {

/// Splits off the trips whose times run against the order of the stops, and turns them round.
/// `expectBackward` decides where too few times leave it open.
std::vector<Block> splitOffBackward(const Block& block, bool expectBackward, Problems& remarks);

/// A record's times at the block's stops, or its departure and arrival.
std::vector<Minutes> timesAlong(const Block& block, int record);

} // namespace homeward
