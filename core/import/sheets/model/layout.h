#pragma once

#include "import/sheets/model/ledger.h"
#include "import/sheets/model/section.h"

namespace homeward {

/// What was understood of some workbooks. The import preview shows it, and may correct it.
struct Layout {
    std::vector<Section> sections = {};
    Endpoints terminals = {};
    Problems doubts = {}; ///< Guesses that would change the plan if wrong.
    Problems remarks = {};
    std::vector<SheetId> sheets = {}; ///< Those that were read.
    Ledger ledger = {};               ///< The fates that do not hang on the sections.
    QStringList seasons = {};         ///< The titles of tables that are alternatives to one another.
};

} // namespace homeward
