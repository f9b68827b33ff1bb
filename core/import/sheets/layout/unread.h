#pragma once

#include "import/sheets/layout/grid.h"

// What a sheet seems to say of its trips, and that is not read.

namespace homeward {

/// A remark for each text that stands for several trips: "then every 30 minutes", or a list of times.
void reportRepeats(const Grid& rows, Problems& remarks);

/// A remark if a block's times look like those of a 12-hour clock that lacks a PM. `records` hold its trips.
void reportHalfDays(const Block& block, const Table& table, const std::vector<int>& records,
                    Problems& remarks);

} // namespace homeward
