#pragma once

#include "import/sheets/model/ledger.h"
#include "import/sheets/model/section.h"
#include "project/imported.h"

namespace homeward {

/// Trips, and what became of each cell on the way to them.
struct Reading {
    Imported imported;
    Ledger ledger;
    Problems doubts = {}; ///< Trips that rest on a guess, and make little sense.
};

/// Adds a section's trips to `line`. `reading` gets an error for each bad cell, and a remark for each trip
/// left out.
void readSection(const Section& section, const ImportOptions& options, ImportedLine& line, Reading& reading);

} // namespace homeward
