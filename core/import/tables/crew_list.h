#pragma once

#include "import/tables/crew_columns.h"

namespace homeward {

struct CrewListOptions {
    std::optional<DepotId> depot = {}; ///< For new crews that name none, unless the answer `depot` does.
    Answers answers = {};              ///< Also `date-order`, and those of the mapper and of a LeaveGrid.
    bool joinsRows = true;             ///< Rows of one name and depot are one crew, with a leave in each.
    bool forgivesDepots = false;       ///< An unknown depot is a remark, and the crew gets the usual one.
};

struct CrewList {
    std::vector<roster::Crew> crews;
    Problems remarks; ///< Columns and cells that were not used.
};

/// All its sheets make one list. Throws Refusal with every bad cell, or with a question.
CrewList readCrews(const Workbook& book, const Workplaces& workplaces, const CrewListOptions& options = {});
CrewList readCrews(const Table& table, const Workplaces& workplaces, const CrewListOptions& options = {});

} // namespace homeward
