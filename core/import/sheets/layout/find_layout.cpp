#include "import/sheets/layout/find_layout.h"

#include "formats/cell_times.h"
#include "formats/workbook.h"
#include "import/sheets/judge/judge.h"
#include "import/sheets/layout/sheet_part.h"
#include "import/sheets/readers/pointed.h"
#include "import/sheets/settling/directions.h"
#include "import/sheets/settling/every_line.h"
#include "import/sheets/settling/file_days.h"
#include "import/sheets/settling/seasons.h"
#include "text/translate.h"

#include <algorithm>
#include <deque>
#include <set>

namespace homeward {
namespace {

Problem nothingFound(const Workbook& book) {
    if (std::ranges::all_of(book.sheets, [](const Table& sheet) { return sheet.rows() == 0; })) {
        return {{book.file},
                Text::tr("The file is empty. A timetable needs a row for each trip, like 101,06:30,12:05.")};
    }
    return {{book.file},
            Text::tr("No trips were found. A timetable needs a row for each trip, like 101,06:30,12:05.")};
}

std::vector<Range> rangesIn(SheetId id, const std::vector<Workbook>& books, const ImportOptions& options) {
    if (books.size() == 2 && options.ranges.size() == 2) {
        return {options.ranges[id.book]};
    }
    return options.ranges.empty() ? std::vector{books[id.book].sheets[id.sheet].whole()} : options.ranges;
}

void setAsideUnchosen(SheetId id, const Table& table, const std::vector<Range>& ranges, Ledger& ledger) {
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            if (std::ranges::none_of(ranges, [&](Range range) { return range.contains(row, column); })) {
                ledger.enter(id, {row, column}, {Fate::NotChosen});
            }
        }
    }
}

/// Beside sheets that spell times clearly, one of bare numbers under no such header holds fares or distances.
void dropSheetsWithoutTimes(const Workbook& book, std::vector<int>& sheets) {
    const auto lacksTimes = [&](int sheet) {
        constexpr int corner = 60;
        for (int index = 0; index < corner * corner; ++index) {
            const Cell& cell = book.sheets[sheet].at(index / corner, index % corner);
            const auto isTime = [&](int row, int column) {
                const Cell& other = book.sheets[sheet].at(index / corner + row, index % corner + column);
                return timeShape(other) != TimeShape::None &&
                       !parseWrittenDate(other.text, DateOrder::DayFirst).isValid();
            };
            if ((timeShape(cell) == TimeShape::Clear && isTime(0, 0)) ||
                (!cell.isEmpty() && (isTime(1, 0) || isTime(0, 1)) &&
                 readLabel(cell.text).role == Meaning::Departure) ||
                (cell.kind == Cell::Kind::Text && timeShape(cell) == TimeShape::Decimal)) {
                return false;
            }
        }
        return book.sheets[sheet].rows() <= corner;
    };
    if (sheets.size() > 1 && !std::ranges::all_of(sheets, lacksTimes)) {
        std::erase_if(sheets, lacksTimes);
    }
}

/// A deque, since a part's grids refer to the part.
std::deque<SheetPart> partsOf(const std::vector<Workbook>& books, const ImportOptions& options,
                              Layout& layout) {
    std::deque<SheetPart> parts;
    qsizetype tables = 0;
    for (int book = 0; book < std::ssize(books); ++book) {
        append(layout.remarks, books[book].remarks);
        std::vector<int> sheets = chosenSheets(books[book], options.sheets, layout.doubts);
        if (options.sheets.isEmpty()) {
            dropSheetsWithoutTimes(books[book], sheets);
        }
        for (const int sheet : sheets) {
            const SheetId id{book, sheet};
            const Table& table = books[book].sheets[sheet];
            const std::vector<Range> ranges = rangesIn(id, books, options);
            layout.sheets.push_back(id);
            append(layout.remarks, omissionRemarks(table));
            setAsideUnchosen(id, table, ranges, layout.ledger);
            for (const Range range : options.onlyPointed ? std::vector<Range>() : ranges) {
                tables += std::ssize(
                    parts.emplace_back(id, table, range, options, books.size() == 2, layout).contests());
                checkSectionCount(tables, table);
            }
        }
    }
    return parts;
}

/// What was assumed of a table matters only if it may hold trips of the line.
void addAssumptions(const std::vector<Contest*>& contests, Layout& layout) {
    std::set<int> foreign;
    const bool hasLine =
        std::ranges::any_of(layout.sections, [](const Section& section) { return section.from.has_value(); });
    for (const Section& section : layout.sections) {
        foreign.insert(section.tableNumber);
    }
    for (const Section& section : layout.sections) {
        if (!hasLine || section.from || !section.course.ends.isKnown()) {
            foreign.erase(section.tableNumber);
        }
    }
    Problems doubts;
    for (int number = 0; number < std::ssize(contests); ++number) {
        if (!foreign.contains(number)) {
            append(doubts, contests[number]->winner().doubts);
            append(layout.remarks, contests[number]->winner().remarks);
        }
    }
    layout.doubts.insert(layout.doubts.begin(), doubts.begin(), doubts.end());
}

void dropRepeated(Problems& problems) {
    QSet<QString> seen;
    std::erase_if(problems, [&](const Problem& problem) {
        const qsizetype before = seen.size();
        seen << describe(problem);
        return seen.size() == before;
    });
}

} // namespace

Layout findLayout(const std::vector<Workbook>& books, const ImportOptions& options) {
    Layout layout{.ledger = Ledger(books)};
    std::deque<SheetPart> parts = partsOf(books, options, layout);
    std::vector<Contest*> contests;
    for (SheetPart& part : parts) {
        std::ranges::transform(part.contests(), std::back_inserter(contests),
                               [](Contest& each) { return &each; });
    }
    judge(contests, options);
    for (int number = 0; SheetPart & part : parts) {
        part.addWinners(number, layout);
        number += static_cast<int>(part.contests().size());
    }
    applyDaysOfFileNames(books, options, layout);
    (options.takesEveryLine ? nameEveryLine : assignDirections)(layout, books, options.terminals);
    addAssumptions(contests, layout);
    askAboutSeasons(layout, options);
    for (const Pointed& pointed : options.pointed) {
        addPointed(books[pointed.sheet.book].sheets[pointed.sheet.sheet], pointed, layout);
    }

    for (int book = 0; book < std::ssize(books); ++book) {
        if (std::ranges::none_of(layout.sections,
                                 [&](const Section& section) { return section.sheet.book == book; }) &&
            std::ranges::none_of(
                layout.doubts, [&](const Problem& doubt) { return doubt.place.file == books[book].file; })) {
            layout.doubts.push_back(nothingFound(books[book]));
        }
    }
    // Until the line and the sheet are settled, doubts about the others are noise.
    const auto isOfWholeFile = [](const Problem& doubt) {
        return doubt.settledBy == Setting::Sheet ||
               (doubt.settledBy == Setting::Terminals && doubt.place.row == 0);
    };
    if (const auto first = std::ranges::find_if(layout.doubts, isOfWholeFile); first != layout.doubts.end()) {
        const bool hasAlternative =
            first + 1 != layout.doubts.end() && first[1].settledBy == Setting::Seasons;
        layout.doubts = Problems(first, first + (hasAlternative ? 2 : 1));
    }
    dropRepeated(layout.doubts);
    dropRepeated(layout.remarks);
    return layout;
}

} // namespace homeward
