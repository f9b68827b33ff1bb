#include "report/blank_workbook.h"

#include "formats/xlsx_writer.h"
#include "text/translate.h"

namespace homeward {

QByteArray blankWorkbook() {
    // A dispatcher must see the headers that the readers know best, which are not always the window's titles.
    const auto sheet = [](const QString& name, const QString& headers) {
        const QStringList words = headers.split(", ");
        return XlsxSheet{name, {words.begin(), words.end()}, {}};
    };
    return xlsxBytes(
        {sheet(Text::tr("Timetable"), Text::tr("Trip, From, To, Departure, Arrival, Days")),
         sheet(Text::tr("Crews"),
               Text::tr("Name, Depot, Staff number, Hours a week, Leave from, Leave to, Phone"))});
}

} // namespace homeward
