#pragma once

#include "formats/table.h"

namespace homeward {

/// Leave or sickness, in one column or in two.
struct AbsenceColumns {
    enum class End { LastDay, DayBack, CountOfDays };

    bool isSick = false;
    int first = 0;
    std::optional<int> last = {};
    End end = End::LastDay; ///< What `last` holds.
    bool needsEnd = false;  ///< Its header says "from".
};

/// Where a table has the parts of a crew list. A column of -1 is missing.
struct CrewColumns {
    int firstRow = 0;
    std::vector<int> name = {}; ///< Such as a first name and a surname.
    int depot = -1;
    int firstDay = -1;
    int lastDay = -1;
    int lines = -1;
    int number = -1;
    int hours = -1;
    int wishes = -1;
    int maxHours = -1;
    int worksOn = -1;
    int earliest = -1;
    int latest = -1;
    int nights = -1;
    int phone = -1;
    int notes = -1;
    int kind = -1; ///< Says of each row's days off whether they are sickness.
    std::vector<AbsenceColumns> absences = {};
    std::vector<std::pair<int, QString>> unused = {}; ///< With their headers.

    std::vector<int> ofDates() const;
};

bool saysSick(const QString& text);

/// By a header of one or two rows, under any titles. Without one, the columns are name, depot, leave and sick
/// days.
CrewColumns findCrewColumns(const Table& table, bool takesLines);

} // namespace homeward
