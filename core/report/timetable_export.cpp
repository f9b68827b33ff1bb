#include "report/timetable_export.h"

#include "formats/xlsx_writer.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

QStringList header() {
    return {Text::tr("Trip"),      Text::tr("From"),    Text::tr("To"),
            Text::tr("Departure"), Text::tr("Arrival"), Text::tr("Days")};
}

QStringList cellsOf(const Project& project, Terminal from, const TripRow& row) {
    return {row.name,
            project.names[from],
            project.names[other(from)],
            fieldKey(row, TripField::Departs),
            fieldKey(row, TripField::Arrives),
            row.days.value ? daysText(*row.days.value) : row.days.typed};
}

} // namespace

QList<QStringList> timetableRows(const Project& project) {
    QList<QStringList> rows{header()};
    for (const Terminal from : terminals) {
        for (const TripRow& row : project.trips[from]) {
            rows << cellsOf(project, from, row);
        }
    }
    return rows;
}

QByteArray timetablesXlsx(const Project& project) {
    const QStringList titles = header();
    XlsxSheet sheet{Text::tr("Timetables"), {titles.begin(), titles.end()}, {}};
    for (const Terminal from : terminals) {
        for (const TripRow& row : project.trips[from]) {
            const QStringList texts = cellsOf(project, from, row);
            auto& cells = sheet.rows.emplace_back(texts.begin(), texts.end());
            for (const auto& [column, time] :
                 {std::pair(3, row.departs.value), std::pair(4, row.arrives.value)}) {
                if (time) {
                    cells[column] = *time;
                }
            }
        }
    }
    return xlsxBytes({sheet});
}

} // namespace homeward
