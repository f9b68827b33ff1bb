#pragma once

#include "import/sheets/model/options.h"
#include "import/sheets/shorthand/records.h"

#include <memory>

// Timetables save room: a cell lists several times, an hour is written once for all its minutes, a sentence
// stands for many trips. All this is written out first, so that the readers need know only of one time to a
// cell.

namespace homeward {

struct WrittenOut {
    std::shared_ptr<const Table> table;
    Range cells; ///< Of `table`. It is empty outside them.
    Problems remarks = {};
    std::vector<Position> used = {}; ///< The cells of the file that are now said by others.
    std::vector<Position> filteredOut = {};
    bool isBoards = false; ///< Every time is a departure.
};

/// A range of a sheet, less the cells that the user has pointed at.
WrittenOut writeOut(SheetId id, const Table& sheet, Range range, const ImportOptions& options);

// The steps. Each takes rows, and finds its shorthand along the rows or down the columns.

/// "7 | 05 35" is 07:05 and 07:35.
void writeOutHours(Records& rows, const Table& sheet, WrittenOut& result);

/// A row with a first departure, a last and a headway. `given` are the user's fields.
void writeOutHeadways(Records& rows, const std::optional<Fields>& given, const Table& sheet,
                      WrittenOut& result);

/// Bare minutes between two trips: "then at these minutes past each hour".
void writeOutMinutes(Records& rows, const Table& sheet, WrittenOut& result);

/// "6:20, 9:00" in one cell.
void writeOutLists(Records& rows, const Table& sheet);

/// "7:00-8:15" in one cell.
void writeOutPairs(Records& rows, const Table& sheet, WrittenOut& result);

/// A heading "PM" over times of a 12-hour clock, and "noon" among them.
void writeOutHalfDays(Records& rows, const Table& sheet, WrittenOut& result);

/// "then every 30 minutes" between two trips, or with "until 18:00".
void writeOutRepeats(Records& rows, const Table& sheet, WrittenOut& result);

} // namespace homeward
