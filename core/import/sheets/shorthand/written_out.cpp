#include "import/sheets/shorthand/written_out.h"

#include "formats/cell_times.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

bool isPointedAt(SheetId id, int row, int column, const std::vector<Pointed>& all) {
    return std::ranges::any_of(all, [&](const Pointed& pointed) {
        return pointed.sheet == id && (pointed.departures.contains(row, column) ||
                                       pointed.arrivals.value_or(Range{}).contains(row, column));
    });
}

int columnCalled(const QString& name, const Table& sheet) {
    constexpr int deepestHeader = 30;
    for (int index = 0; index < std::min(sheet.rows(), deepestHeader) * sheet.columns(); ++index) {
        if (name.size() > 1 &&
            sameName(sheet.at(index / sheet.columns(), index % sheet.columns()).text, name)) {
            return index % sheet.columns();
        }
    }
    if (const auto column = columnByLetters(name); column && *column < sheet.columns()) {
        return *column;
    }
    throw Refusal(sheet.place(), Text::tr("There is no column %1.").arg(quoted(name)));
}

/// Rows without a time stay, since they are titles and headers.
void filterRows(Records& rows, const std::vector<RowFilter>& filters, const Table& sheet,
                WrittenOut& result) {
    std::map<int, QStringList> wanted;
    for (const RowFilter& filter : filters) {
        wanted[columnCalled(filter.column, sheet)] << fold(filter.value);
    }
    const auto hasTime = [](const Written& each) {
        return timeShape(each.cell) != TimeShape::None || !timesListedIn(each.cell.text).isEmpty();
    };
    std::erase_if(rows, [&](const SheetRecord& row) {
        const auto isOther = [&](const auto& filter) {
            return !filter.second.contains(fold(sheet.at(row.front().origin.row, filter.first).text));
        };
        const bool goes =
            !row.empty() && std::ranges::any_of(wanted, isOther) && std::ranges::any_of(row, hasTime);
        if (goes) {
            std::ranges::transform(row, std::back_inserter(result.filteredOut), &Written::origin);
        }
        return goes;
    });
}

} // namespace

WrittenOut writeOut(SheetId id, const Table& sheet, Range range, const ImportOptions& options) {
    Records rows(std::min(range.bottom + 1, sheet.rows()),
                 SheetRecord(std::min(range.right + 1, sheet.columns())));
    for (int row = 0; row < std::ssize(rows); ++row) {
        for (int column = 0; column < std::ssize(rows[row]); ++column) {
            const bool isRead = range.contains(row, column) && !isPointedAt(id, row, column, options.pointed);
            rows[row][column] = {isRead ? sheet.at(row, column) : Cell{}, {row, column}};
        }
    }
    WrittenOut result;
    result.isBoards = options.asBoards;
    filterRows(rows, options.filters, sheet, result);
    writeOutHeadways(rows, options.fields, sheet, result);
    // The user counts fields as the sheet has them, so none may be added.
    if (!options.fields) {
        writeOutHours(rows, sheet, result);
        writeOutLists(rows, sheet);
        writeOutPairs(rows, sheet, result);
        writeOutHalfDays(rows, sheet, result);
        writeOutRepeats(rows, sheet, result);
        writeOutMinutes(rows, sheet, result);
    }
    result.table = std::make_shared<Table>(tableOf(rows, sheet));
    result.cells = {range.top, range.left, result.table->rows() - 1, result.table->columns() - 1};
    return result;
}

} // namespace homeward
