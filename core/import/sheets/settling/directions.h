#pragma once

#include "import/sheets/model/layout.h"

namespace homeward {

/// Chooses the terminals, unless `wanted` names them, and gives each section its direction. Where stops are
/// listed, a section's departure and arrival become those at the terminals.
void assignDirections(Layout& layout, const std::vector<Workbook>& books, const Endpoints& wanted);

/// The names that could be terminals, in the order in which the sections have them.
QStringList placesIn(const Layout& layout);

} // namespace homeward
