#include "import/sheets/layout/sheet_part.h"

#include "import/sheets/readers/readers.h"
#include "import/sheets/settling/titles.h"

#include <algorithm>

namespace homeward {
namespace {

/// A time under a heading such as "Layover" is a length if it is less than this, and else may be anything.
constexpr Minutes longestWait = std::chrono::hours(3);

} // namespace

SheetPart::SheetPart(SheetId id, const Table& sheet, Range range, ImportOptions options, bool isOneOfTwoFiles,
                     Layout& layout)
    : id_(id), options_(std::move(options)), written_(writeOut(id, sheet, range, options_)),
      marks_(*written_.table, written_.cells, options_), rows_{written_.table,
                                                               marks_,
                                                               Orientation::TripsDown,
                                                               {written_.cells.top, written_.cells.bottom},
                                                               {written_.cells.left, written_.cells.right}} {
    options_.asBoards = written_.isBoards;
    append(layout.remarks, written_.remarks);
    for (const Position cell : written_.used) {
        layout.ledger.enter(id, cell, {Fate::Shorthand});
    }
    for (const Position cell : written_.filteredOut) {
        layout.ledger.enter(id, cell, {Fate::NotChosen});
    }
    openAccounts(layout.ledger);
    findTables(isOneOfTwoFiles);
}

void SheetPart::openAccounts(Ledger& ledger) const {
    for (int row = rows_.records.first; row <= rows_.records.last; ++row) {
        for (int column = rows_.fields.first; column <= rows_.fields.last; ++column) {
            const Cell& cell = rows_.at(row, column);
            if (marks_.mayBeTime(row, column)) {
                ledger.enter(id_, rows_.origin(row, column), {Fate::Open});
            } else if (timeShape(cell) == TimeShape::Clear &&
                       parseLength(cell.text).value_or(oneDay) < longestWait) {
                ledger.enter(id_, rows_.origin(row, column), {Fate::Length});
            }
        }
    }
}

void SheetPart::findTables(bool isOneOfTwoFiles) {
    std::vector<Band> bands = findBands(rows_);
    // A lone time in a heading, such as that of printing, is no table.
    const auto isLone = [count = bands.size()](const Band& band) {
        return count > 1 && band.records.size() == 1 && band.times.size() == 1 && !band.times[0].role;
    };
    for (const Band& band : bands) {
        if (isLone(band)) {
            marks_.unmark(band.records.first, band.times[0].field);
        }
    }
    std::erase_if(bands, [&](const Band& band) { return band.times.empty() || isLone(band); });

    int top = rows_.records.first;
    for (std::size_t index = 0; index < bands.size(); ++index) {
        const Band& band = bands[index];
        const int next = index + 1 < bands.size() ? bands[index + 1].records.first : rows_.records.last + 2;
        const Span own{top, lastRowOf(band, next)};
        Contest contest{id_, rows_.place(band.records.first, band.times.front().field), band.records, top,
                        proposalsFor({rows_, band, own, options_, isOneOfTwoFiles})};
        if (!contest.proposals.empty()) {
            contests_.push_back(std::move(contest));
        }
        top = own.last + 1;
    }
}

/// Rows of several cells under a table are its own, unless they run on into the next and so head that.
int SheetPart::lastRowOf(const Band& band, int nextTable) const {
    const auto isRoute = [](const QString& text) { return endsInTitle(text).has_value(); };
    int row = band.records.last + 1;
    while (row < nextTable && row <= rows_.records.last && rows_.textsIn(row, 2).size() == 2 &&
           std::ranges::none_of(rows_.textsIn(row, 4), isRoute)) {
        ++row;
    }
    return row == nextTable ? band.records.last : row - 1;
}

void SheetPart::addWinners(int firstTableNumber, Layout& layout) {
    const std::size_t first = layout.sections.size();
    Titles titles(rows_);
    std::vector<Span> tables;
    for (int number = firstTableNumber; Contest & contest : contests_) {
        Proposal& winner = contest.winner();
        titles.apply(winner.sections, {contest.top, contest.rows.first - 1}, winner.remarks);
        for (Section& section : winner.sections) {
            section.sheet = id_;
            section.tableNumber = number;
            section.tableCells = {rows_.origin(contest.top, 0).row, rows_.fields.first,
                                  rows_.origin(contest.rows.last, 0).row, rows_.fields.last};
            layout.sections.push_back(std::move(section));
        }
        for (const auto& [cell, fate] : winner.accounts) {
            layout.ledger.enter(id_, cell, {fate});
        }
        checkSectionCount(std::ssize(layout.sections), *written_.table);
        tables.push_back(contest.rows);
        ++number;
    }
    titles.handOutFootnotes(std::span(layout.sections).subspan(first), tables);
}

} // namespace homeward
