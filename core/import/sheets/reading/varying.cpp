#include "import/sheets/reading/varying.h"

#include "formats/cell_times.h"
#include "text/translate.h"

#include <ranges>
#include <set>

namespace homeward {
namespace {

/// Where the trips of a table stand in the file: rows if they run down, and otherwise columns.
struct TripLines {
    bool areRows = true;
    Range table;
    bool hasDays = false;
    std::set<int> lines = {};
};

std::map<int, TripLines> tripLinesOf(SheetId id, const Layout& layout) {
    constexpr int mostSampled = 300;
    std::map<int, TripLines> tables;
    for (const Section& section : layout.sections) {
        for (int record = section.records.first;
             section.sheet == id && section.from && !section.isPointed &&
             record <= std::min(section.records.last, section.records.first + mostSampled);
             ++record) {
            if (holdsRecord(section, record) && roughTimeOf(section, record, section.fields.departure)) {
                TripLines& own = tables
                                     .try_emplace(section.tableNumber,
                                                  TripLines{section.orientation == Orientation::TripsDown,
                                                            section.tableCells})
                                     .first->second;
                const Position cell = originOf(section, record, *section.fields.departure);
                own.hasDays =
                    own.hasDays || section.fields.days || section.days.usual || !section.days.ticked.empty();
                own.lines.insert(own.areRows ? cell.row : cell.column);
            }
        }
    }
    return tables;
}

bool onlyCounts(const QStringList& texts) {
    return std::ranges::adjacent_find(texts, [](const QString& x, const QString& y) {
               return y.toInt() != x.toInt() + 1 && y != "1";
           }) == texts.end();
}

/// A few codes are all named, since one of them may matter. Of more, the first will do.
QString examplesOf(QStringList texts) {
    constexpr qsizetype mostCodes = 3;
    texts.removeDuplicates();
    if (texts.size() > mostCodes) {
        texts.resize(1);
    }
    std::ranges::transform(texts, texts.begin(), quoted);
    return texts.join(", ");
}

void audit(SheetId id, const Table& sheet, const TripLines& trips, int field, Ledger& ledger,
           Problems& remarks) {
    const auto cellAt = [&](int line) {
        return trips.areRows ? Position{line, field} : Position{field, line};
    };
    const auto textAt = [&](int line) { return sheet.at(cellAt(line).row, cellAt(line).column).text; };
    QStringList texts;
    std::vector<Position> cells;
    for (const int line : trips.lines) {
        if (!isSkipped(sheet.at(cellAt(line).row, cellAt(line).column)) &&
            ledger.at(id, cellAt(line)).fate == Fate::None && !isHalfOfDay(textAt(line))) {
            texts << textAt(line);
            cells.push_back(cellAt(line));
        }
    }
    const bool isHeading = !trips.areRows && (2 * texts.size() <= std::ssize(trips.lines) ||
                                              std::ranges::all_of(texts, [](const QString& text) {
                                                  return readLabel(text).isExact || endsInTitle(text);
                                              }));
    if (texts.isEmpty() || isHeading) {
        return;
    }
    QString header;
    for (int line = *trips.lines.begin() - 1;
         header.isEmpty() && line >= (trips.areRows ? trips.table.top : 0); --line) {
        header = textAt(line);
    }
    const auto role = readLabel(header).role;
    // A word that all trips share may still be their days, in a language that is not known.
    if (texts.count(texts.front()) == std::ssize(trips.lines) &&
        (trips.hasDays || !trips.areRows || role || header.isEmpty() || !isPlaceName(texts.front()))) {
        return;
    }
    const bool hasReason = role == Meaning::Other || role == Meaning::Trip || role == Meaning::Route ||
                           (texts.size() > 1 && onlyCounts(texts)) || hasListedWord(header, "headway");
    std::ranges::for_each(cells, [&](Position cell) {
        ledger.enter(id, cell, {hasReason ? Fate::OtherMatter : Fate::Unread});
    });
    if (!hasReason) {
        const QString name = header.isEmpty()
                                 ? (trips.areRows ? columnLetters(field) : QString::number(field + 1))
                                 : quoted(header);
        remarks.push_back({sheet.place(cells[0].row, cells[0].column),
                           (trips.areRows ? Text::tr("Not read: the column %1, with values such as %2.")
                                          : Text::tr("Not read: the row %1, with values such as %2."))
                               .arg(name, examplesOf(texts))});
    }
}

} // namespace

void reportWhatVaries(SheetId id, const Table& sheet, const Layout& layout, Ledger& ledger,
                      Problems& remarks) {
    for (const auto& [number, trips] : tripLinesOf(id, layout)) {
        const int last = trips.areRows ? sheet.columns() - 1 : trips.table.bottom;
        for (int field = trips.areRows ? 0 : trips.table.top; field <= last && trips.lines.size() > 1;
             ++field) {
            audit(id, sheet, trips, field, ledger, remarks);
        }
    }
    for (int row = 0; row < sheet.rows(); ++row) {
        const auto isFilled = [&](int column) {
            return !sheet.at(row, column).isEmpty() && !sheet.at(row, column).spanned;
        };
        const auto columns = std::views::iota(0, sheet.columns());
        const int first =
            std::ranges::count_if(columns, isFilled) == 1 ? *std::ranges::find_if(columns, isFilled) : -1;
        if (first >= 0 && ledger.at(id, {row, first}).fate == Fate::None) {
            ledger.enter(id, {row, first},
                         {endsInTitle(sheet.at(row, first).text) || saysReturn(sheet.at(row, first).text)
                              ? Fate::Place
                              : Fate::Title});
        }
    }
}

} // namespace homeward
