#include "import/sheets/layout/blocks.h"

#include "import/sheets/layout/call_lists.h"
#include "import/sheets/layout/field_roles.h"
#include "import/sheets/layout/titles.h"
#include "import/sheets/layout/unread.h"
#include "text/limits.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

using enum Orientation;

/// How surely the headers name stops: 2 for "Departure", 1 for places, 0 for neither.
int headerEvidence(const Band& band) {
    if (std::ranges::count(band.times, Meaning::Departure, &TimeField::role) > 0) {
        return 2;
    }
    QSet<QString> places;
    for (const TimeField& time : band.times) {
        if (isPlaceName(time.name)) {
            places << time.name;
        }
    }
    return places.size() >= 2 && 3 * places.size() >= std::ssize(band.times) ? 1 : 0;
}

std::vector<Minutes> timesAlong(const Grid& grid, int record, const std::vector<Stop>& stops) {
    std::vector<Minutes> times;
    for (const Stop& stop : stops) {
        if (const auto written = isSkipped(grid.at(record, stop.field))
                                     ? std::nullopt
                                     : parseTime(grid.at(record, stop.field).text)) {
            times.push_back(written->time);
        }
    }
    return times;
}

/// Nothing if fewer than three times leave it open.
std::optional<bool> runsBackward(const std::vector<Minutes>& times) {
    if (times.size() < 3) {
        return std::nullopt;
    }
    const auto isLongStepBack = [](Minutes x, Minutes y) { return wrap(x - y, oneDay) >= oneDay / 2; };
    return std::ranges::adjacent_find(times, isLongStepBack) == times.end() && times.front() != times.back();
}

/// The usual step from one time to the next along a record. Stops lie closer than trips, as a rule.
Minutes usualStep(const Grid& grid, const Band& band) {
    std::vector<Stop> stops;
    std::ranges::transform(band.times, std::back_inserter(stops), [](const TimeField& time) {
        return Stop{time.field, {}};
    });
    std::vector<Minutes> steps{oneDay};
    for (int record = band.records.first; record <= std::min(band.records.last, band.records.first + 20);
         ++record) {
        const std::vector<Minutes> times = timesAlong(grid, record, stops);
        for (std::size_t i = 1; i < times.size(); ++i) {
            steps.push_back(
                std::min(wrap(times[i] - times[i - 1], oneDay), wrap(times[i - 1] - times[i], oneDay)));
        }
    }
    std::ranges::sort(steps);
    return steps[(steps.size() - 1) / 2];
}

/// Splits off the trips that are read against the order of the stops.
std::vector<Block> splitByHeading(const Grid& grid, const Block& block, bool expectBackward,
                                  Problems& remarks) {
    if (block.stops.empty()) {
        return {block};
    }
    std::vector<Block> blocks{block};
    std::vector<std::optional<bool>> headings{std::nullopt};
    for (int record = block.firstRecord; record <= block.lastRecord; ++record) {
        const auto backward = runsBackward(timesAlong(grid, record, block.stops));
        if (backward && headings.back() && backward != headings.back()) {
            blocks.back().lastRecord = record - 1;
            blocks.emplace_back(block).firstRecord = record;
            headings.emplace_back();
            checkBlockCount(std::ssize(blocks), grid.table);
        }
        headings.back() = backward ? backward : headings.back();
    }
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        if (Block& part = blocks[index]; headings[index].value_or(expectBackward)) {
            // Among trips that run the other way, it may also be one with half a day between its stops.
            if (blocks.size() > 1) {
                remarks.push_back(
                    {grid.place(part.firstRecord, *part.fields.departure),
                     Text::tr("From here, times are read against the order of the stops, as the way back.")});
            }
            std::ranges::reverse(part.stops);
            std::swap(part.fields.departure, part.fields.arrival);
            part.route = part.route.reversed();
        }
    }
    return blocks;
}

/// A first or last trip with no good time in it is still a trip, and must be reported.
void takeInBadRows(const Grid& grid, const Band& band, Block& block) {
    const auto isTrip = [&](int record) {
        return record >= grid.records.first && record <= grid.records.last && !grid.hasTime(record) &&
               looksLikeTrip(block, grid.table, record);
    };
    const int header = band.headers.empty() ? band.gap.first - 1 : band.headers.back();
    // Above the first times, only a number tells a trip from a further header.
    const auto isNumbered = [&](int record) {
        return std::ranges::any_of(cellOf(block, grid.table, record, block.fields.name).text,
                                   [](QChar c) { return c.isDigit(); });
    };
    while (block.firstRecord - 1 > std::max(header, band.gap.first - 1) && isTrip(block.firstRecord - 1) &&
           isNumbered(block.firstRecord - 1)) {
        --block.firstRecord;
    }
    while (isTrip(block.lastRecord + 1)) {
        ++block.lastRecord;
    }
}

class Finder {
public:
    Finder(const Table& table, Range range, const ImportOptions& options, Layout& findings)
        : options_(options), findings_(findings), marks_(table, range, options),
          rows_{table,
                marks_,
                TripsDown,
                {range.top, std::min(range.bottom, table.rows() - 1)},
                {range.left, std::min(range.right, table.columns() - 1)}},
          titles_(rows_) {}

    std::vector<Block> find() {
        std::vector<Band> bands = findBands(rows_);
        // A lone time in a heading, such as that of printing, is no table.
        const auto isLone = [&, count = bands.size()](const Band& band) {
            return count > 1 && band.records.size() == 1 && band.times.size() == 1 && !band.times[0].role;
        };
        for (const Band& band : bands) {
            if (isLone(band)) {
                marks_.unmark(band.records.first, band.times[0].field);
            }
        }
        std::erase_if(bands, [&](const Band& band) { return band.times.empty() || isLone(band); });
        std::vector<Span> tables;
        int top = rows_.records.first;
        for (std::size_t index = 0; index < bands.size(); ++index) {
            const Band& band = bands[index];
            const int bottom = lastRowOf(band, index + 1 < bands.size() ? bands[index + 1].records.first
                                                                        : rows_.records.last + 2);
            const std::size_t first = blocks_.size();
            addTable(band, {top, bottom});
            titles_.apply(std::span(blocks_).subspan(first), {top, band.records.first - 1});
            tables.push_back(band.records);
            top = bottom + 1;
        }
        titles_.finish(blocks_, tables, findings_.remarks);
        reportRepeats(rows_, findings_.remarks);
        return std::move(blocks_);
    }

private:
    /// Rows of several cells under a table are its own, unless they run on into the next and so head that.
    int lastRowOf(const Band& band, int nextTable) const {
        int row = band.records.last + 1;
        while (row < nextTable && row <= rows_.records.last && rows_.textsIn(row, 2).size() == 2 &&
               !isTitleRow(row)) {
            ++row;
        }
        return row == nextTable ? band.records.last : row - 1;
    }

    bool isTitleRow(int row) const {
        return std::ranges::any_of(rows_.textsIn(row, 4),
                                   [](const QString& text) { return routeInTitle(text).has_value(); });
    }

    void addTable(const Band& band, Span ownRows) {
        if (const auto trips = options_.fields || options_.orientation == TripsDown
                                   ? std::vector<Block>()
                                   : findCallLists(rows_, band);
            !trips.empty()) {
            blocks_.insert(blocks_.end(), trips.begin(), trips.end());
            checkBlockCount(std::ssize(blocks_), rows_.table);
            return;
        }
        const Grid columns{rows_.table, marks_, TripsAcross, rows_.fields, ownRows};
        // No record has thousands of stops.
        const bool isSurelyDown = options_.orientation
                                      ? options_.orientation == TripsDown
                                      : options_.fields || band.records.size() > limits::tables;
        std::vector<Band> across = isSurelyDown ? std::vector<Band>() : findBands(columns);
        std::erase_if(across, [](const Band& part) { return part.times.empty(); });
        if (across.empty() ||
            (options_.orientation ? *options_.orientation : orientationOf(band, columns, across.front())) ==
                TripsDown) {
            addBand(rows_, band);
            return;
        }
        for (const Band& part : across) {
            addBand(columns, part);
        }
    }

    Orientation orientationOf(const Band& down, const Grid& columns, const Band& across) {
        const int byRows = headerEvidence(down);
        const int byColumns = headerEvidence(across);
        // Two times after a name may be a trip with a name of words, or a stop with two trips.
        if (byRows != byColumns && !(byColumns == 1 && down.times.size() <= 2 && down.headers.empty())) {
            return byRows > byColumns ? TripsDown : TripsAcross;
        }
        // With words on both sides, the corner says what the column holds.
        if (const Label* corner = byRows > 0 && !across.headers.empty()
                                      ? roleLabel(rows_, down, across.headers.front())
                                      : nullptr) {
            return corner->role == Meaning::Stop ? TripsAcross : TripsDown;
        }
        if ((down.times.size() <= 2 && (byColumns == 0 || down.times.size() == 1)) || byRows == 2) {
            return TripsDown;
        }
        findings_.doubts.push_back({rows_.place(down.records.first, down.times.front().field),
                                    Text::tr("Nothing here shows whether each row is a trip or each column."),
                                    Setting::Orientation});
        return usualStep(rows_, down) <= usualStep(columns, across) ? TripsDown : TripsAcross;
    }

    void addBand(const Grid& grid, const Band& band) {
        Layout unused;
        const FieldRoles roles(grid, band, options_.fields ? unused : findings_);
        const auto tables =
            options_.fields ? std::vector<std::vector<TimeField>>{band.times} : splitSideBySide(grid, band);
        Fields before;
        for (std::size_t index = 0; index < tables.size(); ++index) {
            Block block = roles.blockFor(tables[index], index, tables.size());
            if (index > 0 && before.days == block.fields.days && before.name == block.fields.name &&
                (before.days || !block.tickedDays.empty())) {
                block.outboundDeparture = before.departure;
            }
            before = block.fields;
            if (options_.fields) {
                block.fields = *options_.fields;
                block.stops.clear();
                block.route = {};
            }
            if (!block.fields.departure) {
                continue;
            }
            if (grid.isDown()) {
                takeInBadRows(grid, band, block);
            }
            for (const Block& part : roles.splitByDirection(block, index, tables.size())) {
                std::ranges::move(splitByHeading(grid, part, band.followsHeader, findings_.remarks),
                                  std::back_inserter(blocks_));
            }
            checkBlockCount(std::ssize(blocks_), grid.table);
        }
    }

    const ImportOptions& options_;
    Layout& findings_;
    TimeMarks marks_;
    Grid rows_;
    Titles titles_;
    std::vector<Block> blocks_;
};

} // namespace

std::vector<Block> findBlocks(const Table& table, Range range, const ImportOptions& options,
                              Layout& findings) {
    return Finder(table, range, options, findings).find();
}

} // namespace homeward
