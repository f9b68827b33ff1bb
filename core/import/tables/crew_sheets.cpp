#include "import/tables/crew_sheets.h"

#include "text/limits.h"
#include "text/translate.h"
#include "text/written_dates.h"

#include <ranges>

namespace homeward {
namespace {

bool isBlankRow(const Table& table, int row) {
    return std::ranges::all_of(std::views::iota(0, table.columns()),
                               [&](int column) { return table.at(row, column).isEmpty(); });
}

Table rowsOf(const Table& table, int first, int end, bool isTurned) {
    Table part = table.blank();
    for (int row = first; row < end; ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            const Position to = isTurned ? Position{column, row - first} : Position{row - first, column};
            part.set(to.row, to.column, table.at(row, column));
            part.setOrigin(to, {row, column});
        }
    }
    return part;
}

/// The header of a grid that has a row for each date, and a column for each crew.
std::optional<int> headerOverDates(const Table& table) {
    constexpr int mostRowsOfTitles = 10;
    constexpr int fewestDates = 3;
    const auto isDate = [&](int row) {
        return std::ranges::any_of(std::array{DateOrder::DayFirst, DateOrder::MonthFirst},
                                   [&](DateOrder order) {
                                       const QString& text = table.at(row, 0).text;
                                       return text.toInt() == 0 && parseWrittenDate(text, order).isValid();
                                   });
    };
    for (int row = 0; row < mostRowsOfTitles; ++row) {
        if (!table.at(row, 1).isEmpty() &&
            std::ranges::all_of(std::views::iota(row + 1, row + 1 + fewestDates), isDate)) {
            return row;
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<Table> listsIn(const MappedSheet& sheet) {
    const Table& table = *sheet.table;
    if (const auto header = sheet.hasHeader ? std::nullopt : headerOverDates(table)) {
        Table turned = rowsOf(table, *header, table.rows(), true);
        turned.set(0, 0, Cell::ofText(Text::tr("Name")));
        return {turned};
    }
    const auto repeatsHeader = [&](int row) {
        return sheet.hasHeader && !sheet.headers.value(1).isEmpty() &&
               std::ranges::all_of(std::array{0, 1}, [&](int column) {
                   return table.at(row, column).text.simplified() == sheet.headers[column];
               });
    };
    std::vector<Table> lists;
    int first = 0;
    for (int row = sheet.firstRow + 1; row < table.rows() && std::ssize(lists) < limits::sheets; ++row) {
        if (repeatsHeader(row)) {
            // A row by itself over the header is its title.
            const int top = isBlankRow(table, row - 2) || (table.at(row - 1, 1).isEmpty() && sheet.has("day"))
                                ? row - 1
                                : row;
            lists.push_back(rowsOf(table, std::exchange(first, top), top, false));
        }
    }
    if (!lists.empty()) {
        lists.push_back(rowsOf(table, first, table.rows(), false));
    }
    return lists;
}

} // namespace homeward
