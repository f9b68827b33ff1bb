#pragma once

#include "import/sheets/layout/bands.h"

namespace homeward {

/// The blocks of trips in a range of a sheet, in reading order, without their directions. Doubts and remarks
/// go to `findings`.
std::vector<Block> findBlocks(const Table& table, Range range, const ImportOptions& options,
                              Layout& findings);

} // namespace homeward
