#pragma once

#include "import/sheets/model/layout.h"

namespace homeward {

/// Adds a doubt if two tables give trips of one direction for the same days, and look like two versions of
/// one timetable. Added together they would double the work, so the later is left out until the user says
/// otherwise.
void askAboutSeasons(Layout& layout, const ImportOptions& options);

} // namespace homeward
