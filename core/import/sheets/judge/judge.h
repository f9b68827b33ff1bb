#pragma once

#include "import/sheets/readers/proposal.h"

namespace homeward {

/// Puts the best proposal of each contest first. To what the headers say, it adds how many times a reading
/// explains, whether its trips make sense, and how it fits the other tables. Where a close second has other
/// trips, the winner gets a question.
void judge(const std::vector<Contest*>& contests, const ImportOptions& options);

} // namespace homeward
