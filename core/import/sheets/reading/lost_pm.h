#pragma once

#include "import/sheets/model/section.h"

namespace homeward {

/// A remark if a section's times look like those of a 12-hour clock that lacks a PM. `records` hold its
/// trips.
void reportLostPm(const Section& section, const std::vector<int>& records, Problems& remarks);

} // namespace homeward
