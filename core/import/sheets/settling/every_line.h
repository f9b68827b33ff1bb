#pragma once

#include "import/sheets/model/layout.h"

namespace homeward {

/// For a company, in place of assignDirections(): makes each section's route the two places of its trips, and
/// its direction A. A sheet of one line is directed as that line would be, and one of many is taken at its
/// word. `unnamed` serves the sheets that name no places.
void nameEveryLine(Layout& layout, const std::vector<Workbook>& books, const Endpoints& unnamed);

} // namespace homeward
