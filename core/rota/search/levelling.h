#pragma once

#include "assignment/watch.h"
#include "rota/search/layout.h"

namespace homeward::rota {

/// Shortens the longest week, one weekday at a time: the paper's minimax search hands that day's cells to the
/// rows. A row takes no cell that would break a rule or make it much harder to live. Throws Cancelled.
void level(Layout& layout, const Watch& watch);

} // namespace homeward::rota
