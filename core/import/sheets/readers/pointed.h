#pragma once

#include "import/sheets/model/layout.h"

namespace homeward {

/// Adds a section of the times in the cells that the user has pointed at, or a doubt if they make no trips.
void addPointed(const Table& sheet, const Pointed& pointed, Layout& layout);

} // namespace homeward
