#pragma once

#include "import/tables/crew_list.h"
#include "text/written_dates.h"

// A crew's record as the cells of a row.

namespace homeward {

/// The first four are in the order of a list that has no header.
enum class CrewField {
    Name,
    Depot,
    Leave,
    Sick,
    Wishes,
    Number,
    Hours,
    FirstDay,
    LastDay,
    MaxHours,
    WorksOn,
    Earliest,
    Latest,
    Nights,
    Phone,
    Notes,
    Lines
};
inline constexpr int crewFieldCount = static_cast<int>(CrewField::Lines) + 1;

QString fieldTitle(CrewField field);
QString fieldText(const roster::Crew& crew, CrewField field, const Workplaces& workplaces);

/// Reads the text as a crew list would. Throws Refusal.
roster::Crew withField(const roster::Crew& crew, CrewField field, const QString& text,
                       const Workplaces& workplaces, DateOrder order);

} // namespace homeward
