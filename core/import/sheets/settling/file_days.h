#pragma once

#include "import/sheets/model/layout.h"

namespace homeward {

/// A file's name without its folder, its ending, and the places that its sections name.
QString wordsOfFileName(const Workbook& book, int index, const Layout& layout);

/// Gives the days in a file's name to its sections, and says so, if nothing in the file speaks of days.
void applyDaysOfFileNames(const std::vector<Workbook>& books, const ImportOptions& options, Layout& layout);

} // namespace homeward
