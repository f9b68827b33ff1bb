#pragma once

#include "import/sheets/model/layout.h"

namespace homeward {

/// One workbook holds both directions. Of two, the first is A→B unless their stops say more.
Layout findLayout(const std::vector<Workbook>& books, const ImportOptions& options);

} // namespace homeward
