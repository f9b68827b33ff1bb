#include "import/sheets/trips.h"

#include "formats/files.h"
#include "formats/workbook.h"
#include "import/sheets/reading/sense.h"
#include "import/sheets/reading/unread.h"
#include "text/limits.h"
#include "text/translate.h"

namespace homeward {

namespace {

/// Where the sheet's own words say what the times are, an oddity is the operator's, and only worth a warning.
void checkSense(const Layout& layout, const ImportOptions& options, Reading& reading) {
    const auto guess = std::ranges::find_if(layout.sections, [](const Section& section) {
        return section.from && !section.isPointed && !section.headers.areTelling;
    });
    const bool isGuess = guess != layout.sections.end();
    for (const Oddity& oddity :
         odditiesOf(reading.imported.line(), options.ahead(layout.terminals), isGuess)) {
        const FilePlace place = isGuess ? placeOf(*guess) : layout.sections.front().table->place();
        if ((isGuess || oddity.isGross) && !options.takesAsRead) {
            reading.doubts.push_back({place, oddity.question, Setting::Sense,
                                      QList<Advice>(oddity.isGross ? 0 : 1, {{{"as-read", {"on"}}}})});
        } else {
            reading.imported.remarks.push_back({place, oddity.question});
        }
    }
}

} // namespace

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
    checkSense(layout, options, reading);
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
    return lineOfSheets(books, findLayout(books, options), options, needed);
}

Imported lineOfSheets(const std::vector<Workbook>& books, const Layout& layout, const ImportOptions& options,
                      Directions needed) {
    Reading reading = readTrips(books, layout, options);
    Imported& imported = reading.imported;

    // Errors in cells that were picked by a guess would only bury the question.
    Problems problems = layout.doubts;
    for (const Problem& error : imported.errors) {
        if (std::ranges::none_of(
                layout.doubts, [&](const Problem& doubt) { return doubt.place.file == error.place.file; })) {
            problems.push_back(error);
        }
    }
    if (problems.empty()) {
        problems = reading.doubts;
    }
    for (const LineWay from : bothWays) {
        const bool mayLack = needed == Directions::Either && options.terminals.isKnown() &&
                             !imported.line().trips[opposite(from)].isEmpty();
        if (problems.empty() && imported.line().trips[from].isEmpty() && !mayLack) {
            problems = imported.remarks;
            problems.push_back({{(from == LineWay::Out ? books.front() : books.back()).file},
                                books.size() == 1
                                    ? Text::tr("The file has trips in one direction only. Give the timetable "
                                               "of the way back too.")
                                    : Text::tr("No trip in this file runs between the two terminals."),
                                Setting::Direction});
        }
    }
    refuseIfAny(std::move(problems));
    return std::move(imported);
}

} // namespace homeward
