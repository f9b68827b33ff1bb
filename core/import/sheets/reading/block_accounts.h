#pragma once

#include "import/sheets/model/block.h"
#include "import/sheets/model/ledger.h"

namespace homeward {

/// Enters the cells of a trip that is read: each as what it gives, and the times at other stops as set aside.
void enterTrip(Ledger& ledger, const Block& block, int record);

/// Enters all the cells of a record as set aside.
void enterLeftOut(Ledger& ledger, const Block& block, int record, Fate reason);

} // namespace homeward
