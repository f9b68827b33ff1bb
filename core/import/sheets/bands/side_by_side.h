#pragma once

#include "import/sheets/bands/bands.h"

namespace homeward {

/// Splits a band's fields of times where one table ends and the next begins beside it, or where a trip turns
/// round. A loop, which has no such place, stays whole.
std::vector<std::vector<TimeField>> splitSideBySide(const Grid& grid, const Band& band);

enum class Step { On, Back, Unclear };

/// Whether the records' times go on from the first field to the second, or are a little earlier there.
Step usualStep(const Grid& grid, const Band& band, int firstField, int secondField);

} // namespace homeward
