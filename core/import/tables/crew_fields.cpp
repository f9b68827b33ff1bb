#include "import/tables/crew_fields.h"

#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {

QString fieldTitle(CrewField field) {
    return std::array{
        Text::tr("Crew"),       Text::tr("Depot"),           Text::tr("Leave"),        Text::tr("Sick days"),
        Text::tr("Wishes off"), Text::tr("Staff number"),    Text::tr("Hours a week"), Text::tr("First day"),
        Text::tr("Last day"),   Text::tr("Only these lines")}
        .at(static_cast<std::size_t>(field));
}

QString fieldText(const roster::Crew& crew, CrewField field, const Workplaces& workplaces) {
    switch (field) {
    case CrewField::Name: return QString::fromStdString(crew.name);
    case CrewField::Depot: return workplaces.depots()[crew.depot];
    case CrewField::Leave: return absencesText(crew.absences, false);
    case CrewField::Sick: return absencesText(crew.absences, true);
    case CrewField::Wishes: return dateSetKey(crew.wishes);
    case CrewField::Number: return QString::fromStdString(crew.number);
    case CrewField::Hours: return crew.weeklyHours ? hoursText(*crew.weeklyHours) : QString();
    case CrewField::FirstDay: return crew.firstDay ? isoText(*crew.firstDay) : QString();
    case CrewField::LastDay: return crew.lastDay ? isoText(*crew.lastDay) : QString();
    case CrewField::Lines: break;
    }
    return workplaces.linesText(crew.lines);
}

roster::Crew withField(const roster::Crew& crew, CrewField field, const QString& text,
                       const Workplaces& workplaces, DateOrder order) {
    Table table;
    for (int column = 0;
         const char* header : {"name", "depot", "leave", "sick", "wishes", "staff number", "hours",
                               "first day", "last day", workplaces.hasLines() ? "lines" : ""}) {
        table.set(0, column++, Cell::ofText(header));
    }
    for (int column = 0; column < crewFieldCount; ++column) {
        const auto each = static_cast<CrewField>(column);
        // A row may be begun in any cell, and a name is taken as it is.
        table.set(1, column,
                  Cell::ofText(each == CrewField::Name    ? "crew 1"
                               : each == field            ? text
                               : each == CrewField::Depot ? QString()
                                                          : fieldText(crew, each, workplaces)));
    }
    roster::Crew read = readCrews(table, workplaces, {crew.depot, order, false}).crews.at(0);
    read.name = field == CrewField::Name ? text.simplified().toStdString() : crew.name;
    // A cell does not show the time at which an illness began.
    for (roster::Absence& absence : read.absences) {
        for (const roster::Absence& old : crew.absences) {
            absence.since =
                old.first == absence.first && old.isSick == absence.isSick ? old.since : absence.since;
        }
    }
    return read;
}

} // namespace homeward
