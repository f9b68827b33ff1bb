#pragma once

#include "import/tables/mapper.h"
#include "import/tables/workplaces.h"

namespace homeward {

/// Without a header, the columns are name, depot, leave and sick days. The workplaces must outlive it.
TableKind crewTable(const Workplaces& workplaces);

/// Leave or sickness, in one column or in two.
struct AbsenceColumns {
    enum class End { LastDay, DayBack, CountOfDays };

    bool isSick = false;
    int first = 0;
    std::optional<int> last = {};
    End end = End::LastDay; ///< What `last` holds.
    bool needsEnd = false;  ///< Its header says "from".
};

/// Pairs the columns in which days off begin with those in which they end.
std::vector<AbsenceColumns> absenceColumnsOf(const MappedSheet& sheet);

/// Dates that may be days off must not be lost. Throws Refusal at a column of them that has no role.
void refuseUnusedDates(const MappedSheet& sheet);

} // namespace homeward
