#pragma once

#include "import/sheets/model/ledger.h"
#include "ui/common/grid_model.h"

#include <memory>

namespace homeward::ui {

/// A sheet with each cell coloured by its fate, and those in error marked.
GridModel::Source sheetCells(const Table& table, SheetId sheet, std::shared_ptr<const Ledger> ledger,
                             const Problems& errors);

} // namespace homeward::ui
