#include "import/advice/sheet_advice.h"

#include "import/advice/memory.h"
#include "import/advice/sheet_answers.h"
#include "import/advice/sheet_guesses.h"
#include "import/advice/trial.h"
#include "import/sheets/company_sheets.h"
#include "import/sheets/layout/find_layout.h"
#include "import/sheets/settling/directions.h"
#include "text/limits.h"

#include <numeric>

namespace homeward {
namespace {

/// Its errors have untried advice.
Imported attemptSheets(const BookSource& source, const Answers& answers, const SheetUse& use, qint64& cells) {
    ImportOptions options = optionsOf(
        answers, [](const QString&, const QString& value, const QString&) { throw Refusal({}, value); });
    options.ahead = use.ahead;
    options.takesEveryLine = use.isCompany;
    std::vector<Workbook> books;
    Layout layout;
    Imported imported;
    try {
        books = source(options.encoding);
        cells = std::transform_reduce(books.begin(), books.end(), qint64{0}, std::plus(),
                                      std::mem_fn(&Workbook::cellCount));
        if (use.isCompany) {
            imported = companyOfSheets(books, options);
            for (const ImportedLine& line : std::as_const(imported.lines)) {
                append(imported.errors, line.errors);
            }
            layout = imported.errors.empty() || books.size() > 1 ? Layout() : findLayout(books, options);
        } else {
            layout = findLayout(books, options);
            imported = lineOfSheets(books, layout, options, use.needed);
        }
    } catch (const Refusal& refusal) {
        imported.errors = refusal.problems();
    }
    addGuesses(imported.errors, books, layout, options);
    return imported;
}

} // namespace

Imported importWithAdvice(const BookSource& books, const Answers& answers, const SheetUse& use) {
    qint64 cells = limits::cells / 10;
    Imported imported = attemptSheets(books, answers, use, cells);
    const auto attempt = [&](const Answers& others) {
        qint64 unused = 0;
        return attemptSheets(books, others, use, unused).errors;
    };
    refuseIfAny(withTriedAdvice(imported.errors, answers, attempt, cells));
    return imported;
}

QString shapeOfTimetables(const std::vector<Workbook>& books) {
    constexpr qint64 mostCells = 100'000;
    QStringList places;
    try {
        places = books.front().cellCount() > mostCells ? QStringList()
                                                       : placesIn(findLayout({books.front()}, {})).mid(0, 2);
    } catch (const Refusal&) {
        places.clear();
    }
    places.sort();
    return shapeOfFile(("timetable " + fold(places.join(' '))).trimmed(), books.front());
}

} // namespace homeward
