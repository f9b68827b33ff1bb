#pragma once

#include "import/sheets/model/ledger.h"
#include "import/sheets/model/section.h"
#include "project/imported.h"

namespace homeward {

/// Trips, and what became of each cell on the way to them.
struct Reading {
    Imported line;
    Ledger ledger;
};

/// Adds a section's trips to `reading`, with an error for each bad cell and a remark for each trip left out.
void readSection(const Section& section, const ImportOptions& options, Minutes bAhead, Reading& reading);

} // namespace homeward
