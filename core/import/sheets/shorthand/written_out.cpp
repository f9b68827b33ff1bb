#include "import/sheets/shorthand/written_out.h"

#include <algorithm>

namespace homeward {
namespace {

bool isPointedAt(SheetId id, int row, int column, const std::vector<Pointed>& all) {
    return std::ranges::any_of(all, [&](const Pointed& pointed) {
        return pointed.sheet == id && (pointed.departures.contains(row, column) ||
                                       pointed.arrivals.value_or(Range{}).contains(row, column));
    });
}

} // namespace

WrittenOut writeOut(SheetId id, const Table& sheet, Range range, const ImportOptions& options) {
    Records rows(std::min(range.bottom + 1, sheet.rows()),
                 Record(std::min(range.right + 1, sheet.columns())));
    for (int row = 0; row < std::ssize(rows); ++row) {
        for (int column = 0; column < std::ssize(rows[row]); ++column) {
            const bool isRead = range.contains(row, column) && !isPointedAt(id, row, column, options.pointed);
            rows[row][column] = {isRead ? sheet.at(row, column) : Cell{}, {row, column}};
        }
    }
    WrittenOut result;
    // The user counts fields as the sheet has them, so none may be added.
    if (!options.fields) {
        writeOutHours(rows, sheet, result);
        writeOutLists(rows, sheet);
        writeOutPairs(rows, sheet, result);
        writeOutHalfDays(rows, sheet, result);
        writeOutRepeats(rows, sheet, result);
    }
    result.table = std::make_shared<Table>(tableOf(rows, sheet));
    result.cells = {range.top, range.left, result.table->rows() - 1, result.table->columns() - 1};
    return result;
}

} // namespace homeward
