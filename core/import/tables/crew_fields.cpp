#include "import/tables/crew_fields.h"

#include "import/tables/leave_text.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {

QString fieldTitle(CrewField field) {
    return std::array{Text::tr("Crew"),
                      Text::tr("Depot"),
                      Text::tr("Leave"),
                      Text::tr("Sick days"),
                      Text::tr("Wishes off"),
                      Text::tr("Staff number"),
                      Text::tr("Hours a week"),
                      Text::tr("First day"),
                      Text::tr("Last day"),
                      Text::tr("Max hours"),
                      Text::tr("Works on"),
                      Text::tr("Earliest sign-on"),
                      Text::tr("Latest sign-off"),
                      Text::tr("Works nights"),
                      Text::tr("Phone"),
                      Text::tr("Notes"),
                      Text::tr("Only these routes")}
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
    case CrewField::MaxHours: return crew.terms.maxHours ? hoursText(*crew.terms.maxHours) : QString();
    case CrewField::WorksOn: return crew.terms.worksOn.isDaily() ? QString() : daysText(crew.terms.worksOn);
    case CrewField::Earliest: return crew.terms.earliest ? clockText(*crew.terms.earliest) : QString();
    case CrewField::Latest: return crew.terms.latest ? clockText(*crew.terms.latest, Minutes(0)) : QString();
    case CrewField::Nights: return crew.terms.worksNights ? QString() : Text::tr("no", "works no nights");
    case CrewField::Phone: return QString::fromStdString(crew.phone);
    case CrewField::Notes: return QString::fromStdString(crew.notes);
    case CrewField::Lines: break;
    }
    QStringList known(crew.terms.lines.empty() ? 0 : 1, workplaces.linesText(crew.terms.lines));
    std::ranges::transform(crew.terms.routes, std::back_inserter(known), QString::fromStdString);
    return known.join("; ");
}

roster::Crew withField(const roster::Crew& crew, CrewField field, const QString& text,
                       const Workplaces& workplaces, DateOrder order) {
    Table table;
    for (int column = 0;
         const char* header : {"name", "depot", "leave", "sick", "wishes", "staff number", "hours",
                               "first day", "last day", "max hours", "works on", "earliest", "latest",
                               "nights", "phone", "notes", workplaces.hasLines() ? "lines" : ""}) {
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
    roster::Crew read =
        readCrews(table, workplaces,
                  {crew.depot, {{"date-order", {order == DateOrder::MonthFirst ? "mdy" : "dmy"}}}, false})
            .crews.at(0);
    read.name = field == CrewField::Name ? text.simplified().toStdString() : crew.name;
    // A cell does not show the time at which an illness began.
    for (roster::Absence& absence : read.absences) {
        for (const roster::Absence& old : crew.absences) {
            absence.since =
                old.first == absence.first && old.isSick && absence.isSick ? old.since : absence.since;
        }
    }
    return read;
}

} // namespace homeward
