#include "formats/table.h"

#include "text/limits.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <QDateTime>

#include <cmath>
#include <utility>

namespace homeward {
namespace {

/// A cell may be omitted for its row, its column and its font. More means that a file repeats its ranges.
constexpr qint64 mostCellsVisited = 8LL * limits::cells;

std::optional<std::pair<int, int>> parseReference(QStringView text) {
    qsizetype split = 0;
    while (split < text.size() && text[split].isLetter()) {
        ++split;
    }
    const auto column = columnByLetters(text.first(split));
    const int row = text.sliced(split).toInt();
    return column && row > 0 ? std::optional(std::pair(row - 1, *column)) : std::nullopt;
}

} // namespace

Cell Cell::ofText(const QString& text) {
    QString clean = text;
    // Marks that take no room come along with text copied from web pages.
    clean.removeIf(
        [](QChar c) { return c == u'\u200B' || c == u'\uFEFF' || c == u'\u200E' || c == u'\u200F'; });
    return {std::move(clean).trimmed()};
}

Cell Cell::ofNumber(double number) {
    return {QString::number(number, 'g', 14), number, std::isfinite(number) ? Kind::Number : Kind::Text};
}

Cell Cell::ofTime(double days) {
    constexpr double lastDate = 2958465;
    if (std::isnan(days) || days < 0 || days > lastDate) {
        return ofText(QString::number(days));
    }
    const Minutes time(std::llround(days * static_cast<double>(oneDay.count())));
    if (time <= longestTime) {
        return {hoursText(time).rightJustified(5, '0'), days, Kind::Time};
    }
    return {QDate(1899, 12, 30).addDays(dayOf(time)).toString(Qt::ISODate) + ' ' + clockText(time), days,
            Kind::Time};
}

Cell Cell::withoutDays() const {
    const double minutes = std::round(number * static_cast<double>(oneDay.count()));
    return kind == Kind::Time
               ? ofTime(std::fmod(minutes, oneDay.count()) / static_cast<double>(oneDay.count()))
               : *this;
}

const Cell& Table::at(int row, int column) const {
    static const Cell empty;
    const bool inside = row >= 0 && row < rows() && column >= 0 && column < std::ssize(rows_[row]);
    return inside ? rows_[row][column] : empty;
}

void Table::set(int row, int column, Cell cell) {
    if (cell.isEmpty()) {
        return;
    }
    if (cell.text.size() > limits::cellCharacters) {
        throw Refusal(place(row, column),
                      Text::tr("A cell is over the limit of %L1 characters.").arg(limits::cellCharacters));
    }
    if (std::max<qint64>(row + 1LL, rows()) * std::max<qint64>(column + 1LL, columns_) > limits::cells) {
        throw tooManyCells(place());
    }
    rows_.resize(std::max(rows(), row + 1));
    columns_ = std::max(columns_, column + 1);
    rows_[row].resize(std::max<std::size_t>(rows_[row].size(), column + 1));
    rows_[row][column] = std::move(cell);
}

void Table::merge(Range range) {
    Cell copy = at(range.top, range.left);
    copy.spanned = true;
    for (int row = range.top; row <= std::min(range.bottom, rows() - 1) && !copy.isEmpty(); ++row) {
        for (int column = range.left; column <= std::min(range.right, columns_ - 1); ++column) {
            if (++merged_ > limits::cells) {
                throw tooManyCells(place());
            }
            if (row != range.top || column != range.left) {
                set(row, column, copy);
            }
        }
    }
}

void Table::omit(Omission omission) {
    const Range wanted = omission.cells;
    std::optional<Range> emptied;
    for (int row = std::max(0, wanted.top); row <= std::min(wanted.bottom, rows() - 1); ++row) {
        const int last = std::min(wanted.right, static_cast<int>(rows_[row].size()) - 1);
        if (omitted_ += 1 + std::max(0, last - wanted.left); omitted_ > mostCellsVisited) {
            throw tooManyCells(place());
        }
        for (int column = std::max(0, wanted.left); column <= last; ++column) {
            if (!rows_[row][column].isEmpty()) {
                const Range cell{row, column, row, column};
                emptied = emptied.value_or(cell).joinedWith(cell);
            }
            if (omission.cause != Omission::Cause::StruckOutInPart) {
                rows_[row][column] = {};
            }
        }
    }
    if (!emptied) {
        return;
    }
    Omission* last =
        omissions_.empty() || omissions_.back().cause != omission.cause ? nullptr : &omissions_.back();
    if (last != nullptr && last->cells.adjoins(*emptied)) {
        last->cells = last->cells.joinedWith(*emptied);
    } else {
        omissions_.push_back({omission.cause, *emptied});
    }
}

Problems omissionRemarks(const Table& table) {
    using enum Table::Omission::Cause;
    Problems remarks;
    for (const auto& [cause, sentence] :
         {std::pair(HiddenRows, Text::tr("Left out: the hidden rows at %1.")),
          std::pair(HiddenColumns, Text::tr("Left out: the hidden columns at %1.")),
          std::pair(StruckOut, Text::tr("Left out: what is struck out at %1.")),
          std::pair(StruckOutInPart, Text::tr("Left out: the part of the text that is struck out at %1."))}) {
        std::vector<Range> ranges;
        for (const Table::Omission& omission : table.omissions()) {
            if (omission.cause == cause) {
                ranges.push_back(omission.cells);
            }
        }
        if (!ranges.empty()) {
            remarks.push_back(
                {table.place(ranges.front().top, ranges.front().left), sentence.arg(rangesText(ranges))});
        }
    }
    return remarks;
}

FilePlace Table::place(int row, int column) const {
    const Position cell = row < 0 ? Position{row, column} : origin({row, std::max(0, column)});
    FilePlace result = place_;
    result.row = cell.row >= 0 && cell.row < std::ssize(lines_) ? lines_[cell.row] : cell.row + 1;
    result.column = column < 0 ? 0 : cell.column + 1;
    return result;
}

Table Table::blank() const {
    Table table(place_);
    table.lines_ = lines_;
    return table;
}

void Table::setOrigin(Position cell, Position origin) {
    origins_.resize(std::max<std::size_t>(origins_.size(), cell.row + 1));
    std::vector<Position>& row = origins_[cell.row];
    row.resize(std::max<std::size_t>(row.size(), cell.column + 1), origin);
    row[cell.column] = origin;
}

Position Table::origin(Position cell) const {
    const bool isMoved = cell.row >= 0 && cell.row < std::ssize(origins_) && cell.column >= 0 &&
                         cell.column < std::ssize(origins_[cell.row]);
    return isMoved ? origins_[cell.row][cell.column] : cell;
}

qint64 Workbook::cellCount() const {
    qint64 cells = 0;
    for (const Table& sheet : sheets) {
        cells += qint64{sheet.rows()} * sheet.columns();
    }
    return cells;
}

Table& Workbook::addSheet(const QString& name) {
    if (std::ssize(sheets) == limits::sheets) {
        throw Refusal({file}, Text::tr("The file is over the limit of %1 sheets.").arg(limits::sheets));
    }
    if (cellCount() > limits::cells) {
        throw tooManyCells({file});
    }
    return sheets.emplace_back(FilePlace{file, name});
}

QString columnLetters(int column) {
    QString letters;
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
        letters.prepend(QChar('A' + (rest - 1) % 26));
    }
    return letters;
}

std::optional<int> columnByLetters(QStringView letters) {
    if (letters.isEmpty() || letters.size() > 4) {
        return std::nullopt;
    }
    int column = 0;
    for (const QChar letter : letters) {
        const int place = letter.toUpper().unicode() - 'A';
        if (place < 0 || place >= 26) {
            return std::nullopt;
        }
        column = column * 26 + place + 1;
    }
    return column - 1;
}

QString rangeText(Range range) {
    return QString("%1%2:%3%4")
        .arg(columnLetters(range.left), QString::number(range.top + 1), columnLetters(range.right),
             QString::number(range.bottom + 1));
}

QString rangesText(const std::vector<Range>& ranges) {
    constexpr int mostNamed = 12;
    QStringList texts;
    for (const Range range : ranges) {
        if (texts.size() == mostNamed) {
            break;
        }
        const bool isOneCell = range.top == range.bottom && range.left == range.right;
        texts << (isOneCell ? rangeText(range).section(':', 0, 0) : rangeText(range));
    }
    return andMore(texts, std::ssize(ranges));
}

std::optional<Range> parseRange(const QString& text) {
    const QStringList corners = QString(text).remove('$').remove(' ').split(':');
    const auto first = parseReference(corners.front());
    const auto last = parseReference(corners.back());
    if (corners.size() > 2 || !first || !last) {
        return std::nullopt;
    }
    return Range{std::min(first->first, last->first), std::min(first->second, last->second),
                 std::max(first->first, last->first), std::max(first->second, last->second)};
}

Refusal tooManyCells(const FilePlace& place) {
    return {place, Text::tr("The sheet is over the limit of %L1 cells. Copy the timetable to a smaller file.")
                       .arg(limits::cells)};
}

} // namespace homeward
