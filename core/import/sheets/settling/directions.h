#pragma once

#include "import/sheets/model/layout.h"

namespace homeward {

/// Chooses the terminals, unless `wanted` names them, and gives each block its direction. Where stops are
/// listed, a block's departure and arrival become those at the terminals.
void assignDirections(Layout& layout, const std::vector<Workbook>& books, const Route& wanted);

/// The names that could be terminals, in the order in which the blocks have them.
QStringList placesIn(const Layout& layout);

} // namespace homeward
