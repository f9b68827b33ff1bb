#pragma once

#include "import/sheets/layout/layout.h"
#include "project/imported.h"

namespace homeward {

/// Adds a block's trips to `imported`, with an error for each bad cell and a remark for each trip left out.
void readBlock(const Table& table, const Block& block, const ImportOptions& options, Minutes bAhead,
               Imported& imported);

} // namespace homeward
