#include "import/sheets/layout/layout.h"

#include "import/sheets/layout/blocks.h"
#include "import/sheets/layout/directions.h"
#include "text/days.h"
#include "text/limits.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

/// Beside sheets that spell times clearly, one of bare numbers under no such header holds fares or distances.
void dropSheetsWithoutTimes(const Workbook& book, std::vector<int>& sheets) {
    const auto lacksTimes = [&](int sheet) {
        constexpr int corner = 60;
        for (int index = 0; index < corner * corner; ++index) {
            const Cell& cell = book.sheets[sheet].at(index / corner, index % corner);
            if (timeShape(cell) == TimeShape::Clear ||
                (!cell.isEmpty() && readLabel(cell.text).role == Meaning::Departure) ||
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

std::vector<int> chosenSheets(const Workbook& book, const QStringList& wanted, Problems& doubts) {
    std::vector<int> chosen;
    QStringList names;
    for (int index = 0; index < std::ssize(book.sheets); ++index) {
        names << book.sheets[index].name();
        if ((wanted.isEmpty() && !book.sheets[index].hidden) || names.back().isEmpty()) {
            chosen.push_back(index);
        }
    }
    if (!chosen.empty()) {
        dropSheetsWithoutTimes(book, chosen);
        return chosen;
    }
    for (const QString& name : wanted) {
        const auto found = std::ranges::find(names, fold(name), fold);
        const auto index = found != names.end() ? found - names.begin() : name.toInt() - 1;
        if (index >= 0 && index < names.size()) {
            chosen.push_back(static_cast<int>(index));
        } else {
            doubts.push_back(
                {{book.file},
                 Text::tr("There is no sheet %1. The sheets are: %2.").arg(quoted(name), names.join(", ")),
                 Setting::Sheet});
        }
    }
    return chosen;
}

std::pair<int, int> rowAndColumn(const Block& block, int record, int field) {
    record = field == block.fields.arrival ? block.arrivalRecord.value_or(record) : record;
    return block.orientation == Orientation::TripsDown ? std::pair(record, field) : std::pair(field, record);
}

Problem nothingFound(const Workbook& book) {
    if (std::ranges::all_of(book.sheets, [](const Table& sheet) { return sheet.rows() == 0; })) {
        return {{book.file},
                Text::tr("The file is empty. A timetable needs a row for each trip, like 101,06:30,12:05.")};
    }
    return {{book.file},
            Text::tr("No trips were found. A timetable needs a row for each trip, like 101,06:30,12:05.")};
}

void addBlocks(Layout& layout, const Workbook& book, int bookIndex, const ImportOptions& options) {
    const std::size_t blocksBefore = layout.blocks.size();
    const std::size_t doubtsBefore = layout.doubts.size();
    layout.remarks.insert(layout.remarks.end(), book.remarks.begin(), book.remarks.end());
    for (const int sheet : chosenSheets(book, options.sheets, layout.doubts)) {
        const Table& table = book.sheets[sheet];
        std::ranges::copy(omissionRemarks(table), std::back_inserter(layout.remarks));
        for (const Range range : options.ranges.empty() ? std::vector{table.whole()} : options.ranges) {
            for (Block& block : findBlocks(table, range, options, layout)) {
                block.book = bookIndex;
                block.sheet = sheet;
                layout.blocks.push_back(std::move(block));
            }
            checkBlockCount(std::ssize(layout.blocks), table);
        }
    }
    if (layout.blocks.size() == blocksBefore && layout.doubts.size() == doubtsBefore) {
        layout.doubts.push_back(nothingFound(book));
    }
}

} // namespace

Range Block::extent() const {
    std::vector<int> used;
    for (const auto field :
         {fields.name, fields.departure, fields.arrival, fields.duration, fields.days, fields.breaks}) {
        if (field) {
            used.push_back(*field);
        }
    }
    for (const Stop& stop : stops) {
        used.push_back(stop.field);
    }
    if (used.empty()) {
        return {};
    }
    const auto [first, last] = std::ranges::minmax(used);
    const auto [low, high] = std::minmax({firstRecord, lastRecord, arrivalRecord.value_or(firstRecord)});
    return orientation == Orientation::TripsDown ? Range{low, first, high, last}
                                                 : Range{first, low, last, high};
}

const Cell& cellOf(const Block& block, const Table& table, int record, std::optional<int> field) {
    const auto [row, column] = rowAndColumn(block, record, field.value_or(-1));
    return table.at(row, column);
}

QString timeTextOf(const Block& block, const Table& table, int record, std::optional<int> field) {
    const QString& text = cellOf(block, table, record, field).text;
    if (text.size() > 3 && text.back().isLetter() && text[text.size() - 2].isDigit() &&
        mentionsDays(block.footnotes.value(text.right(1)))) {
        return text.chopped(1) + ' ' + text.back();
    }
    const QString& next = cellOf(block, table, record, field.value_or(-2) + 1).text;
    const bool isLaterDay = next.size() == 2 && next[0] == '+' && next[1].isDigit();
    return !text.isEmpty() && text.back().isDigit() && (isHalfOfDay(next) || isLaterDay) ? text + ' ' + next
                                                                                         : text;
}

FilePlace placeOf(const Block& block, const Table& table, int record, int field) {
    const auto [row, column] = rowAndColumn(block, record, field);
    return table.place(row, column);
}

const QString& nameInForce(const Block& block, const Table& table, int record, int field) {
    const auto textAt = [&](int index) -> const QString& { return cellOf(block, table, index, field).text; };
    const int first = std::max(block.firstRecord, record - 200);
    while (record > first && (textAt(record).isEmpty() || isDitto(textAt(record)))) {
        --record;
    }
    return textAt(record);
}

bool holdsRecord(const Block& block, const Table& table, int record) {
    return std::ranges::all_of(block.only, [&](const auto& wanted) {
        return nameInForce(block, table, record, wanted.first).compare(wanted.second, Qt::CaseInsensitive) ==
               0;
    });
}

bool looksLikeTrip(const Block& block, const Table& table, int record) {
    constexpr qsizetype longestCell = 12;
    const auto textOf = [&](std::optional<int> field) {
        const Cell& cell = cellOf(block, table, record, field);
        return isSkipped(cell) ? QString() : cell.text;
    };
    const auto isShortWithDigit = [&](const QString& text) {
        return text.size() <= longestCell && std::ranges::any_of(text, [](QChar c) { return c.isDigit(); });
    };
    const QString name = textOf(block.fields.name);
    const QString departure = textOf(block.fields.departure);
    const QString arrival = textOf(block.fields.arrival);
    if (!departure.isEmpty() || !arrival.isEmpty()) {
        const bool isFullRow =
            !name.isEmpty() && !departure.isEmpty() && !arrival.isEmpty() && name.size() <= longestCell;
        return (isShortWithDigit(name) || isShortWithDigit(departure) || isShortWithDigit(arrival) ||
                isFullRow) &&
               readLabel(departure).role != Meaning::Departure;
    }
    // A bare name is a trip whose times are missing, unless they are in the table beside this one.
    const int width = block.orientation == Orientation::TripsDown ? table.columns() : 0;
    bool hasTimes = false;
    for (int field = 0; field < width && isShortWithDigit(name); ++field) {
        hasTimes = hasTimes ||
                   (field != block.fields.name && timeShape(table.at(record, field)) == TimeShape::Clear);
    }
    return width > 0 && isShortWithDigit(name) && !name.contains(' ') && block.stops.size() <= 2 && !hasTimes;
}

Layout findLayout(const std::vector<Workbook>& books, const ImportOptions& options) {
    Layout layout;
    for (int index = 0; index < std::ssize(books); ++index) {
        addBlocks(layout, books[index], index, options);
    }
    assignDirections(layout, books, options.terminals);

    // Until the sheet is settled, doubts about the others are noise.
    if (const auto sheet = std::ranges::find(layout.doubts, Setting::Sheet, &Problem::settledBy);
        sheet != layout.doubts.end()) {
        layout.doubts = {Problem(*sheet)};
    }
    layout.doubts.erase(std::ranges::unique(layout.doubts, {}, qOverload<const Problem&>(describe)).begin(),
                        layout.doubts.end());
    return layout;
}

} // namespace homeward
