#include "report/timetable_export.h"

#include "formats/xlsx_writer.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

std::vector<TripField> optionalFieldsOf(const Project& project) {
    std::vector<TripField> fields;
    std::ranges::copy_if(tripFields, std::back_inserter(fields),
                         [&](TripField field) { return isOptional(field) && project.uses(field); });
    return fields;
}

QStringList header(const std::vector<TripField>& optional) {
    QStringList titles{Text::tr("Trip"),      Text::tr("From"),    Text::tr("To"),
                       Text::tr("Departure"), Text::tr("Arrival"), Text::tr("Days")};
    std::ranges::transform(optional, std::back_inserter(titles), fieldTitle);
    return titles;
}

QStringList cellsOf(const Project& project, const Direction& direction, const TripRow& row,
                    const std::vector<TripField>& optional) {
    QStringList cells{row.name,
                      project.places[direction.from].name,
                      project.places[direction.to].name,
                      fieldKey(row, TripField::Departs),
                      fieldKey(row, TripField::Arrives),
                      row.days.value ? daysText(*row.days.value) : row.days.typed};
    std::ranges::transform(optional, std::back_inserter(cells),
                           [&](TripField field) { return fieldKey(row, field); });
    return cells;
}

} // namespace

QList<QStringList> timetableRows(const Project& project) {
    const std::vector<TripField> optional = optionalFieldsOf(project);
    QList<QStringList> rows{header(optional)};
    for (const ProjectLine& line : project.lines) {
        for (const Direction& direction : line.directions) {
            for (const TripRow& row : direction.trips) {
                rows << cellsOf(project, direction, row, optional);
            }
        }
    }
    return rows;
}

QByteArray timetablesXlsx(const Project& project) {
    const std::vector<TripField> optional = optionalFieldsOf(project);
    const QStringList titles = header(optional);
    XlsxSheet sheet{Text::tr("Timetables"), {titles.begin(), titles.end()}, {}};
    for (const ProjectLine& line : project.lines) {
        for (const Direction& direction : line.directions) {
            for (const TripRow& row : direction.trips) {
                const QStringList texts = cellsOf(project, direction, row, optional);
                auto& cells = sheet.rows.emplace_back(texts.begin(), texts.end());
                const Limit breaks = row.breaks.value > Minutes(0) && row.eachBreak.isEmpty()
                                         ? row.breaks.value
                                         : std::nullopt;
                for (const auto& [column, time] : {std::pair(3, row.departs.value),
                                                   std::pair(4, row.arrives.value), std::pair(6, breaks)}) {
                    if (time) {
                        cells[column] = *time;
                    }
                }
            }
        }
    }
    return xlsxBytes({sheet});
}

} // namespace homeward
