#pragma once

#include "roster/search/staffing.h"

namespace homeward::roster {

/// After a repair's search, undoes the moves that turned out not to be needed: it makes cross exchanges that
/// bring round trips back to the crews that they came with, until none is found.
void restore(Staffing& staffing);

} // namespace homeward::roster
