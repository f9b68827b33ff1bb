#pragma once

#include "project/imported.h"

namespace homeward {

/// A line for each direction: its days, and on each its trips and the first and last. A company's further
/// lines are counted.
QStringList readingSummary(const Imported& imported);

} // namespace homeward
