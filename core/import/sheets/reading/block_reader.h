#pragma once

#include "import/sheets/model/block.h"
#include "import/sheets/model/ledger.h"
#include "project/imported.h"

namespace homeward {

/// Trips, and what became of each cell on the way to them.
struct Reading {
    Imported line;
    Ledger ledger;
};

/// Adds a block's trips to `reading`, with an error for each bad cell and a remark for each trip left out.
void readBlock(const Block& block, const ImportOptions& options, Minutes bAhead, Reading& reading);

} // namespace homeward
