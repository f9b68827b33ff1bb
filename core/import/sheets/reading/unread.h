#pragma once

#include "import/sheets/model/layout.h"

namespace homeward {

/// Closes the ledger. Every time, day word and date that has no fate yet is entered as unread, and gets a
/// remark. So do the day words in the names of sheets and files that no section has taken.
Problems reportUnread(const std::vector<Workbook>& books, const Layout& layout, Ledger& ledger);

} // namespace homeward
