#pragma once

#include "import/sheets/layout/layout.h"
#include "ui/common/grid_model.h"

namespace homeward::ui {

/// A sheet with the cells that are read coloured by their direction, and those in error marked.
GridModel::Source sheetCells(const Table& table, const Layout& layout, int book, int sheet,
                             const Problems& errors);

} // namespace homeward::ui
