#pragma once

#include "formats/table.h"
#include "import/tables/leave_text.h"
#include "import/tables/workplaces.h"
#include "text/written_dates.h"

namespace homeward {

struct CrewListOptions {
    std::optional<DepotId> depot = {};   ///< For crews that name none.
    std::optional<DateOrder> order = {}; ///< If the list's dates do not show it.
    bool joinsRows = true;               ///< Rows of one name and depot are one crew, with a leave in each.
};

struct CrewList {
    std::vector<roster::Crew> crews;
    Problems remarks; ///< Columns and cells that were not used.
};

/// Throws Refusal with every bad cell, or with a question that
/// Setting::DateOrder settles.
CrewList readCrews(const Table& table, const Workplaces& workplaces, const CrewListOptions& options = {});

/// The first visible sheet, with a remark for each other that is not empty.
CrewList readCrews(const Workbook& book, const Workplaces& workplaces, const CrewListOptions& options = {});

} // namespace homeward
