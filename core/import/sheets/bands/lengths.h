#pragma once

#include "import/sheets/bands/bands.h"

namespace homeward {

/// Takes the headways, waits and running times out of a band's times, and gives their cells in the file. They
/// are known by their arithmetic, so their headers may be in any language.
std::vector<Position> takeOutLengths(const Grid& grid, Band& band);

} // namespace homeward
