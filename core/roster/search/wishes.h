#pragma once

#include "roster/search/staffing.h"

namespace homeward::roster {

/// Frees the days that crews wish for, wherever the others can take the work within `steps` for all, and
/// keeps them free from then on. Each crew has its first wish tried before any has its second.
void grantWishes(Staffing& staffing, long long steps);

} // namespace homeward::roster
