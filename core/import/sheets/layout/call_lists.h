#pragma once

#include "import/sheets/layout/bands.h"

namespace homeward {

/// A block for each trip of a table that has a row for each stop, and gives a trip two columns: its arrivals
/// and its departures. None if the band is no such table. `rows` sees the sheet with a record for each row.
std::vector<Block> findCallLists(const Grid& rows, const Band& band);

} // namespace homeward
