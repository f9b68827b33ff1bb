#include "report/timetable_export.h"

#include "formats/xlsx_writer.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

/// The column of breaks is there only if it is used.
QStringList header(const Project& project) {
    return QStringList{Text::tr("Trip"),      Text::tr("From"),    Text::tr("To"),
                       Text::tr("Departure"), Text::tr("Arrival"), Text::tr("Days")} +
           (project.hasBreaks() ? QStringList{Text::tr("Breaks")} : QStringList());
}

QStringList cellsOf(const Project& project, Terminal from, const TripRow& row, qsizetype columns) {
    return QStringList{row.name,
                       project.names[from],
                       project.names[other(from)],
                       fieldKey(row, TripField::Departs),
                       fieldKey(row, TripField::Arrives),
                       row.days.value ? daysText(*row.days.value) : row.days.typed,
                       fieldKey(row, TripField::Breaks)}
        .first(columns);
}

} // namespace

QList<QStringList> timetableRows(const Project& project) {
    QList<QStringList> rows{header(project)};
    for (const Terminal from : terminals) {
        for (const TripRow& row : project.trips[from]) {
            rows << cellsOf(project, from, row, rows.front().size());
        }
    }
    return rows;
}

QByteArray timetablesXlsx(const Project& project) {
    const QStringList titles = header(project);
    XlsxSheet sheet{Text::tr("Timetables"), {titles.begin(), titles.end()}, {}};
    for (const Terminal from : terminals) {
        for (const TripRow& row : project.trips[from]) {
            const QStringList texts = cellsOf(project, from, row, titles.size());
            auto& cells = sheet.rows.emplace_back(texts.begin(), texts.end());
            const Limit breaks = row.breaks.value > Minutes(0) ? row.breaks.value : std::nullopt;
            for (const auto& [column, time] :
                 {std::pair(3, row.departs.value), std::pair(4, row.arrives.value), std::pair(6, breaks)}) {
                if (time) {
                    cells[column] = *time;
                }
            }
        }
    }
    return xlsxBytes({sheet});
}

} // namespace homeward
