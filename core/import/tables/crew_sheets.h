#pragma once

#include "import/tables/mapper.h"

namespace homeward {

/// The plain lists that a sheet of crews stands for, if it is none itself: one for each time that its header
/// comes, or one with its dates turned from rows into columns. Their cells know their places in the file.
std::vector<Table> listsIn(const MappedSheet& sheet);

} // namespace homeward
