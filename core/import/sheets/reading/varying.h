#pragma once

#include "import/sheets/model/layout.h"

namespace homeward {

/// Closes the ledger of a sheet. A column or row that differs between trips, and has no fate yet, is set
/// aside if its header or its counting gives a reason, and is otherwise unread and named. Other texts are
/// titles.
void reportWhatVaries(SheetId id, const Table& sheet, const Layout& layout, Ledger& ledger,
                      Problems& remarks);

} // namespace homeward
