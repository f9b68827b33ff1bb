#include "import/sheets/trips.h"

#include "formats/files.h"
#include "formats/workbook.h"
#include "import/sheets/block_reader.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward {
namespace {

void append(Problems& to, const Problems& more) {
    to.insert(to.end(), more.begin(), more.end());
}

} // namespace

Imported readTrips(const std::vector<Workbook>& books, const Layout& layout, const ImportOptions& options,
                   Minutes bAhead) {
    Imported imported;
    imported.names = {layout.terminals.from, layout.terminals.to};
    imported.remarks = layout.remarks;
    for (const Block& block : layout.blocks) {
        const Table& table = books[block.book].sheets[block.sheet];
        readBlock(table, block, options, bAhead, imported);
        if (block.from && imported.trips[*block.from].size() > limits::departures) {
            imported.errors = {{table.place(), tooManyDepartures()}};
            break;
        }
    }
    return imported;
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

Imported importSheets(const QStringList& paths, const ImportOptions& options, Minutes bAhead) {
    const std::vector<Workbook> books = readWorkbooks(paths, options.encoding);
    const Layout layout = findLayout(books, options);
    Imported imported = readTrips(books, layout, options, bAhead);

    // Errors in cells that were picked by a guess would only bury the question.
    Problems problems = layout.doubts;
    for (const Problem& error : imported.errors) {
        if (std::ranges::none_of(
                layout.doubts, [&](const Problem& doubt) { return doubt.place.file == error.place.file; })) {
            problems.push_back(error);
        }
    }
    for (const Terminal from : terminals) {
        if (problems.empty() && imported.trips[from].isEmpty()) {
            problems = imported.remarks;
            problems.push_back({{from == Terminal::A ? paths.front() : paths.back()},
                                paths.size() == 1
                                    ? Text::tr("The file has trips in one direction only. Give the timetable "
                                               "of the way back too.")
                                    : Text::tr("No trip in this file runs between the two terminals.")});
        }
    }
    refuseIfAny(std::move(problems));
    return imported;
}

} // namespace homeward
