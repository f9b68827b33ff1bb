#include "import/sheets/trips.h"

#include "formats/files.h"
#include "formats/workbook.h"
#include "import/sheets/reading/unread.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward {

Reading readTrips(const std::vector<Workbook>& books, const Layout& layout, const ImportOptions& options) {
    Reading reading{{}, layout.ledger};
    Imported& imported = reading.imported;
    ImportedLine& line = imported.lines.emplace_back();
    line.origins = {layout.terminals.from, layout.terminals.to};
    for (const Section& section : layout.sections) {
        readSection(section, options, line, reading);
        if (section.from && line.trips[*section.from].size() > limits::departures) {
            imported.errors = {{section.table->place(), tooManyDepartures()}};
            return reading;
        }
    }
    Problems remarks = reportUnread(books, layout, reading.ledger);
    append(remarks, layout.remarks);
    append(remarks, imported.remarks);
    imported.remarks = groupedByKind(remarks);
    return reading;
}

std::vector<Workbook> readWorkbooks(const QStringList& paths, const QString& encoding) {
    std::vector<Workbook> books;
    Problems problems;
    for (const QString& path : paths) {
        try {
            books.push_back(readWorkbook(readFile(path), path, encoding));
        } catch (const Refusal& refusal) {
            append(problems, refusal.problems());
        }
    }
    refuseIfAny(std::move(problems));
    return books;
}

Imported importSheets(const QStringList& paths, const ImportOptions& options, Directions needed) {
    const std::vector<Workbook> books = readWorkbooks(paths, options.encoding);
    const Layout layout = findLayout(books, options);
    Imported imported = readTrips(books, layout, options).imported;

    // Errors in cells that were picked by a guess would only bury the question.
    Problems problems = layout.doubts;
    for (const Problem& error : imported.errors) {
        if (std::ranges::none_of(
                layout.doubts, [&](const Problem& doubt) { return doubt.place.file == error.place.file; })) {
            problems.push_back(error);
        }
    }
    for (const LineWay from : bothWays) {
        const bool mayLack = needed == Directions::Either && !imported.line().trips[opposite(from)].isEmpty();
        if (problems.empty() && imported.line().trips[from].isEmpty() && !mayLack) {
            problems = imported.remarks;
            problems.push_back(
                {{from == LineWay::Out ? paths.front() : paths.back()},
                 paths.size() == 1 ? Text::tr("The file has trips in one direction only. Give the timetable "
                                              "of the way back too.")
                                   : Text::tr("No trip in this file runs between the two terminals."),
                 std::ranges::any_of(layout.sections,
                                     [](const Section& each) { return each.course.mayHaveShortTrips; }) &&
                         !imported.remarks.empty()
                     ? Setting::Terminals
                     : Setting::None});
        }
    }
    refuseIfAny(std::move(problems));
    return imported;
}

} // namespace homeward
