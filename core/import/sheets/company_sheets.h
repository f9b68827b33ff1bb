#pragma once

#include "import/sheets/model/options.h"
#include "project/imported.h"

namespace homeward {

/// Every route of some workbooks: from From and To columns, from lists of stops, or from the titles of
/// tables, sheets and files. A doubt is an error. It names no depot.
Imported companyOfSheets(const std::vector<Workbook>& books, ImportOptions options = {});

} // namespace homeward
