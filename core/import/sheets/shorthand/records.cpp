#include "import/sheets/shorthand/records.h"

#include "formats/cell_times.h"
#include "text/limits.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace homeward {
namespace {

Records turned(Records records) {
    Records columns(records.empty() ? 0 : records.front().size(), SheetRecord(records.size()));
    for (std::size_t row = 0; row < records.size(); ++row) {
        for (std::size_t column = 0; column < columns.size(); ++column) {
            columns[column][row] = std::move(records[row][column]);
        }
    }
    return columns;
}

bool isEmpty(const SheetRecord& record) {
    return std::ranges::all_of(record, [](const Written& each) { return each.cell.isEmpty(); });
}

} // namespace

void changeColumns(Records& rows, const Table& sheet, const std::function<void(Records& columns)>& change) {
    Records changed;
    std::size_t width = 0;
    for (auto first = rows.begin(); first != rows.end();) {
        const auto end = isEmpty(*first) ? first + 1 : std::find_if(first, rows.end(), isEmpty);
        Records columns = turned({std::make_move_iterator(first), std::make_move_iterator(end)});
        change(columns);
        width = std::max(width, columns.size());
        std::ranges::move(turned(std::move(columns)), std::back_inserter(changed));
        first = end;
    }
    if (changed.size() * width > limits::cells) {
        throw tooManyCells(sheet.place());
    }
    for (SheetRecord& row : changed) {
        row.resize(width, row.empty() ? Written{} : Written{{}, row.back().origin});
    }
    rows = std::move(changed);
}

Table tableOf(const Records& records, const Table& sheet) {
    Table table = sheet.blank();
    for (int row = 0; row < std::ssize(records); ++row) {
        for (int column = static_cast<int>(records[row].size()) - 1; column >= 0; --column) {
            table.setOrigin({row, column}, records[row][column].origin);
            table.set(row, column, records[row][column].cell);
        }
    }
    return table;
}

std::optional<Minutes> spelledTime(const Cell& cell) {
    const TimeShape shape = timeShape(cell);
    const auto written =
        shape == TimeShape::Clear || shape == TimeShape::Decimal ? parseTime(cell.text) : std::nullopt;
    return written && !written->date.isValid() ? std::optional(written->time) : std::nullopt;
}

QStringList timesListedIn(const QString& text) {
    static const QRegularExpression time(R"(\G(\d\d?[:.]\d\d(?: ?[ap]\.?m\.?|[*#†]{1,3}|\p{L})?)(?: (?:)" +
                                             wordList("list-joints").join('|') + R"() |[\s,;/|]+|\.?\z))",
                                         QRegularExpression::CaseInsensitiveOption);
    QStringList times;
    qsizetype end = 0;
    if (text.size() < 9 || !text.front().isDigit()) {
        return {};
    }
    for (const auto& match : time.globalMatch(text)) {
        times << match.captured(1);
        end = match.capturedEnd();
    }
    return end == text.size() && times.size() > 1 ? times : QStringList();
}

} // namespace homeward
