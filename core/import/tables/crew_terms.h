#pragma once

#include "formats/table.h"
#include "import/tables/crew_columns.h"
#include "import/tables/workplaces.h"

namespace homeward {

/// Gives a crew the hours, the terms, the phone and the notes that a row states, and returns the errors.
Problems readTerms(const MappedSheet& sheet, int row, const Workplaces& workplaces, roster::Crew& crew);

} // namespace homeward
