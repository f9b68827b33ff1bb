#include "import/sheets/shorthand/written_out.h"
#include "import/words/labels.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <algorithm>

namespace homeward {
namespace {

using std::chrono::hours;

constexpr Minutes halfADay = oneDay / 2;

bool saysPm(const Cell& cell) {
    return cell.text.startsWith('p', Qt::CaseInsensitive);
}

/// A time that could be before noon or after it.
std::optional<Minutes> dialTime(const Cell& cell) {
    const auto time = spelledTime(cell);
    const bool isOnDial =
        time && *time >= hours(1) && *time < hours(13) && !cell.text.contains('m', Qt::CaseInsensitive);
    return isOnDial ? std::optional(wrap(*time, halfADay)) : std::nullopt;
}

/// The heading settles a trip's first time. The others follow it, also past noon or midnight.
void settle(SheetRecord& trip, bool isPm) {
    constexpr Minutes longestStepBack = hours(2);
    std::optional<Minutes> before;
    for (Written& written : trip) {
        const auto onDial = dialTime(written.cell);
        if (!onDial) {
            before = spelledTime(written.cell) ? spelledTime(written.cell) : before;
            continue;
        }
        const Minutes earliest = before ? *before - longestStepBack : isPm ? halfADay : Minutes(0);
        before = wrap(earliest + wrap(*onDial - earliest, halfADay), oneDay);
        written.cell = {(clockText(*before) + ' ' + parseTime(written.cell.text)->mark).trimmed()};
    }
}

/// Such a word may also be the name of a trip, which stands among other names.
bool standsAmongTimes(const Records& rows, std::size_t row, std::size_t column) {
    const auto isTime = [&](std::size_t down, std::size_t across) {
        return down < rows.size() && across < rows[down].size() && spelledTime(rows[down][across].cell);
    };
    return isTime(row, column - 1) || isTime(row - 1, column) ||
           (isTime(row, column + 1) && isTime(row + 1, column)) ||
           (row > 0 && holdsTimes(readLabel(rows[row - 1][column].cell.text).role));
}

void writeOutNoon(Records& rows, std::size_t row, std::size_t column) {
    Written& written = rows[row][column];
    const QString& text = written.cell.text;
    static const QStringList noon = wordList("noon");
    static const QStringList midnight = wordList("midnight");
    const auto isWord = [&](const QString& word) {
        return text.endsWith(word, Qt::CaseInsensitive) &&
               (text.size() == word.size() ? standsAmongTimes(rows, row, column)
                                           : text.size() <= word.size() + 6 && text.startsWith("12"));
    };
    if (const bool isNoon = std::ranges::any_of(noon, isWord);
        isNoon || std::ranges::any_of(midnight, isWord)) {
        written.cell = {isNoon ? "12:00 PM" : "12:00 AM"};
    }
}

/// A record may be a heading, or begin with one. False if there is no PM.
bool writeOutHalfDaysIn(Records& records, const Table& sheet, WrittenOut& result) {
    const auto isHalf = [](const Written& each) { return isHalfOfDay(each.cell.text); };
    const auto isTime = [](const Written& each) { return spelledTime(each.cell).has_value(); };
    std::vector<const Written*> headings;
    for (const SheetRecord& record : records) {
        const auto half = std::ranges::find_if(record, isHalf);
        const bool leads = half != record.end() && std::none_of(record.begin(), half, isTime);
        // AM and PM in one record head the records across it.
        if (leads && std::any_of(half, record.end(), [&](const Written& each) {
                return isHalf(each) && saysPm(each.cell) != saysPm(half->cell);
            })) {
            return false;
        }
        headings.push_back(leads ? &*half : nullptr);
    }
    const auto firstPm = std::ranges::find_if(
        headings, [](const Written* each) { return each != nullptr && saysPm(each->cell); });
    if (firstPm == headings.end()) {
        return false;
    }
    result.remarks.push_back({sheet.place((*firstPm)->origin.row, (*firstPm)->origin.column),
                              Text::tr("The trips from %1 on are read as leaving after noon.")
                                  .arg(quoted((*firstPm)->cell.text))});
    bool isPm = false;
    bool hasTrips = false;
    for (std::size_t index = 0; index < records.size(); ++index) {
        // A heading ends with its table: at the next header that has no half of its own.
        const auto isWord = [](const Written& each) {
            return !each.cell.isEmpty() && each.cell.text.front().isLetter();
        };
        const bool isHeader = hasTrips && std::ranges::none_of(records[index], isTime) &&
                              std::ranges::count_if(records[index], isWord) > 1;
        isPm = headings[index] != nullptr ? saysPm(headings[index]->cell) : isPm && !isHeader;
        hasTrips = headings[index] == nullptr && (hasTrips || std::ranges::any_of(records[index], isTime));
        settle(records[index], isPm);
    }
    for (SheetRecord& record : records) {
        for (Written& each : record) {
            each.cell = isHalf(each) ? Cell{} : each.cell;
        }
    }
    return true;
}

} // namespace

void writeOutHalfDays(Records& rows, const Table& sheet, WrittenOut& result) {
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (std::size_t column = 0; column < rows[row].size(); ++column) {
            writeOutNoon(rows, row, column);
        }
    }
    bool hasHeading = false;
    for (const SheetRecord& row : rows) {
        for (std::size_t field = 0; field < row.size(); ++field) {
            // After a time, it is about that time alone.
            if (isHalfOfDay(row[field].cell.text) && field > 0 && spelledTime(row[field - 1].cell)) {
                return;
            }
            hasHeading = hasHeading || isHalfOfDay(row[field].cell.text);
        }
    }
    if (hasHeading && !writeOutHalfDaysIn(rows, sheet, result)) {
        changeColumns(rows, sheet, [&](Records& columns) { writeOutHalfDaysIn(columns, sheet, result); });
    }
}

} // namespace homeward
