#pragma once

#include "formats/table.h"
#include "import/tables/mapper.h"
#include "project/project.h"

namespace homeward {

/// Which duties drive each trip, in order.
struct DutyList {
    std::map<TripId, QStringList> duties;
    Problems remarks;
};

TableKind dutyTable();

/// Reads a table with columns for the duty and the trip, TODS's run_events.txt, or a feed's runcut.txt. A
/// trip is known by its name or its feed's id. Throws Refusal.
DutyList readDutyList(const Workbook& book, const Project& project, const Answers& answers = {});

/// The listed trips lose the duties that they had.
void setPresentDuties(Project& project, const DutyList& list);

} // namespace homeward
