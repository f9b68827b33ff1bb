#pragma once

#include "import/sheets/model/ledger.h"
#include "import/sheets/model/section.h"

namespace homeward {

/// Enters the cells of a trip that is read: each as what it gives, and the times at other stops as set aside.
void enterTrip(Ledger& ledger, const Section& section, int record);

/// Enters all the cells of a record as set aside.
void enterLeftOut(Ledger& ledger, const Section& section, int record, Fate reason);

} // namespace homeward
