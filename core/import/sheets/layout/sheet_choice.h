#pragma once

#include "formats/table.h"

namespace homeward {

/// The sheets that `wanted` names or, if it is empty, the visible ones that may hold times.
std::vector<int> chosenSheets(const Workbook& book, const QStringList& wanted, Problems& doubts);

} // namespace homeward
