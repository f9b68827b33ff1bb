#include "import/sheets/shorthand/written_out.h"
#include "text/limits.h"

#include <algorithm>

namespace homeward {
namespace {

qsizetype countIn(const Written& written) {
    return written.cell.spanned ? 0 : timesListedIn(written.cell.text).size();
}

bool hasList(const SheetRecord& record) {
    return std::ranges::any_of(record, [](const Written& each) { return countIn(each) > 0; });
}

/// The only place that a row names before its lists.
QString stopOf(const SheetRecord& row) {
    QStringList places;
    for (auto each = row.begin(); each != row.end() && countIn(*each) == 0; ++each) {
        if (isPlaceName(each->cell.text)) {
            places << each->cell.text;
        }
    }
    return places.size() == 1 && !endsInTitle(places[0]) ? places[0] : QString();
}

/// Whether rows under one another each list the times at a stop. Then the first of each list is one trip, the
/// second another, and so on, which takes lists of one length.
enum class Stops { No, InStep, OutOfStep };

Stops stopsIn(const Records& rows) {
    int pairs = 0;
    int inStep = 0;
    int longestRun = 0;
    for (std::size_t index = 1, run = 1; index < rows.size(); ++index) {
        const SheetRecord& above = rows[index - 1];
        const SheetRecord& row = rows[index];
        if (!hasList(above) || !hasList(row)) {
            run = 1;
            continue;
        }
        if (stopOf(above).isEmpty() || stopOf(row).isEmpty() || stopOf(above) == stopOf(row)) {
            return Stops::No;
        }
        ++pairs;
        inStep += std::ranges::equal(above, row, {}, countIn, countIn) ? 1 : 0;
        longestRun = std::max(longestRun, static_cast<int>(++run));
    }
    // Two places with lists of their own are the boards of two terminals.
    return pairs == 0 ? Stops::No : inStep == pairs || longestRun == 2 ? Stops::InStep : Stops::OutOfStep;
}

/// A record for each time of a record's lists. Its words go with each, and its single times with the first.
void spread(Records& records) {
    qint64 cells = 0;
    for (const SheetRecord& record : records) {
        cells += std::max<qint64>(1, countIn(std::ranges::max(record, {}, countIn))) * std::ssize(record);
    }
    if (cells > limits::cells) {
        return;
    }
    Records written;
    for (const SheetRecord& record : records) {
        const std::size_t first = written.size();
        written.resize(first + std::max<qsizetype>(1, countIn(std::ranges::max(record, {}, countIn))),
                       record);
        for (std::size_t field = 0; field < record.size() && written.size() > first + 1; ++field) {
            QStringList times = timesListedIn(record[field].cell.text);
            if (spelledTime(record[field].cell)) {
                times << record[field].cell.text;
            }
            for (qsizetype index = 0; !times.isEmpty() && first + index < written.size(); ++index) {
                written[first + index][field].cell = {times.value(index)};
            }
        }
    }
    records = std::move(written);
}

} // namespace

void writeOutLists(Records& rows, const Table& sheet) {
    if (std::ranges::none_of(rows, hasList)) {
        return;
    }
    if (const Stops stops = stopsIn(rows); stops == Stops::No) {
        spread(rows);
    } else if (stops == Stops::InStep) {
        changeColumns(rows, sheet, spread);
    }
}

} // namespace homeward
