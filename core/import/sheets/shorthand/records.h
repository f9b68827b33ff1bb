#pragma once

#include "formats/table.h"
#include "schedule/week.h"

#include <functional>

namespace homeward {

/// A cell, and where in the file it or the shorthand for it stands.
struct Written {
    Cell cell;
    Position origin;
};

using SheetRecord = std::vector<Written>;

/// Rows of one length, or the columns of some.
using Records = std::vector<SheetRecord>;

/// Gives `change` the columns of each run of rows between empty ones, since each table has columns of its
/// own.
void changeColumns(Records& rows, const Table& sheet, const std::function<void(Records& columns)>& change);

Table tableOf(const Records& records, const Table& sheet);

/// Only for a cell that is a time whatever its column holds: "6:30" or "6.30", and not "630".
std::optional<Minutes> spelledTime(const Cell& cell);

/// The times of "6:20, 9:00, 14:30". None unless the text is two or more times and nothing else.
QStringList timesListedIn(const QString& text);

} // namespace homeward
