#include "import/sheets/shorthand/written_out.h"
#include "text/translate.h"

#include <QRegularExpression>

#include <algorithm>

namespace homeward {
namespace {

QRegularExpressionMatch pairIn(const Written& written) {
    static const QRegularExpression pair(
        R"(\A(\d\d?[:.]\d\d(?: ?[ap]m)?) ?(?:[-–—→]|->) ?(\d\d?[:.]\d\d(?: ?[ap]m)?)\z)",
        QRegularExpression::CaseInsensitiveOption);
    const QString& text = written.cell.text;
    return text.size() >= 9 && text.front().isDigit() && !written.cell.spanned ? pair.match(text)
                                                                               : QRegularExpressionMatch();
}

bool holdsPairs(const SheetRecord& column) {
    return std::ranges::count_if(column, [](const Written& each) { return pairIn(each).hasMatch(); }) > 1;
}

/// Beside times of their own, such pairs are breaks or working hours. Beside minutes, they are periods of the
/// day.
bool speaksAgainst(const Written& written) {
    const auto isOfHeadways = [](const Token& token) {
        return token.means(Meaning::Every) || token.means(Meaning::Hourly) || token.means(Meaning::InMinutes);
    };
    return spelledTime(written.cell) || std::ranges::any_of(tokenize(written.cell.text), isOfHeadways);
}

void split(Records& columns, const Table& sheet, WrittenOut& result) {
    if (std::ranges::none_of(columns, holdsPairs) ||
        std::ranges::any_of(
            columns, [](const SheetRecord& column) { return std::ranges::any_of(column, speaksAgainst); })) {
        return;
    }
    Records written;
    for (const SheetRecord& column : columns) {
        written.push_back(column);
        if (!holdsPairs(column)) {
            continue;
        }
        SheetRecord arrivals = column;
        for (std::size_t row = 0; row < column.size(); ++row) {
            const auto pair = pairIn(column[row]);
            const QString& text = column[row].cell.text;
            const bool isHeader =
                !pair.hasMatch() && (saysOnlyTime(text) || holdsTimes(readLabel(text).role));
            written.back()[row].cell = pair.hasMatch() ? Cell{pair.captured(1)}
                                       : isHeader      ? Cell{wordFor(Meaning::Departure)}
                                                       : column[row].cell;
            arrivals[row].cell = {isHeader ? wordFor(Meaning::Arrival) : pair.captured(2)};
        }
        written.push_back(std::move(arrivals));
        const Written& first =
            *std::ranges::find_if(column, [](const Written& each) { return pairIn(each).hasMatch(); });
        result.remarks.push_back(
            {sheet.place(first.origin.row, first.origin.column),
             Text::tr("%1 and those under it are each read as a departure and its arrival.")
                 .arg(quoted(first.cell.text))});
    }
    columns = std::move(written);
}

} // namespace

void writeOutPairs(Records& rows, const Table& sheet, WrittenOut& result) {
    const auto hasPair = [](const SheetRecord& row) {
        return std::ranges::any_of(row, [](const Written& each) { return pairIn(each).hasMatch(); });
    };
    if (std::ranges::any_of(rows, hasPair)) {
        changeColumns(rows, sheet, [&](Records& columns) { split(columns, sheet, result); });
    }
}

} // namespace homeward
