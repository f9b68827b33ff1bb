#pragma once

#include "import/sheets/model/block.h"

namespace homeward {

/// A remark if a block's times look like those of a 12-hour clock that lacks a PM. `records` hold its trips.
void reportLostPm(const Block& block, const std::vector<int>& records, Problems& remarks);

} // namespace homeward
