#pragma once

#include "import/sheets/model/layout.h"

namespace homeward {

/// Gives the problems of some sheets the answers that might settle them, for withTriedAdvice() to try.
void addGuesses(Problems& problems, const std::vector<Workbook>& books, const Layout& layout,
                const ImportOptions& options);

} // namespace homeward
