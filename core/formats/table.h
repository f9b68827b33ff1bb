#pragma once

#include "text/problem.h"

#include <QString>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

namespace homeward {

struct Cell {
    enum class Kind : std::uint8_t {
        Text,
        Number,
        Time, ///< Formatted as a time, a date or both. `number` counts days from 30 December 1899.
    };

    QString text = {}; ///< Trimmed, and about as a spreadsheet would show it.
    double number = 0;
    Kind kind = Kind::Text;
    bool spanned = false; ///< A copy of the merged cell that covers it.

    static Cell ofText(const QString& text);
    static Cell ofNumber(double number);
    static Cell ofTime(double days);

    /// A time as a format without days shows it. Any other cell stays as it is.
    Cell withoutDays() const;

    bool isEmpty() const { return text.isEmpty(); }
};

/// Counting from 0.
struct Position {
    int row = 0;
    int column = 0;

    auto operator<=>(const Position&) const = default;
};

/// Inclusive, counting from 0.
struct Range {
    int top = 0;
    int left = 0;
    int bottom = -1;
    int right = -1;

    static Range of(Position cell) { return {cell.row, cell.column, cell.row, cell.column}; }

    bool contains(int row, int column) const {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    /// The least range that holds both.
    Range joinedWith(Range other) const {
        return {std::min(top, other.top), std::min(left, other.left), std::max(bottom, other.bottom),
                std::max(right, other.right)};
    }

    /// Whether `next` continues it below or to the right, so that the two make a rectangle.
    bool adjoins(Range next) const {
        return (left == next.left && right == next.right && next.top == bottom + 1) ||
               (top == next.top && bottom == next.bottom && next.left == right + 1);
    }

    bool operator==(const Range&) const = default;
};

/// What every format becomes before anything interprets it.
class Table {
public:
    explicit Table(FilePlace place = {}) : place_(std::move(place)) {}

    const QString& name() const { return place_.sheet; }
    int rows() const { return static_cast<int>(rows_.size()); }
    int columns() const { return columns_; }
    Range whole() const { return {0, 0, rows() - 1, columns_ - 1}; }

    /// Empty outside the table.
    const Cell& at(int row, int column) const;

    /// Empty cells take no room. Throws Refusal past limits::cells or limits::cellCharacters.
    void set(int row, int column, Cell cell);
    void merge(Range range);

    /// For text files, where a quoted line break makes rows and lines differ. Call for each row in turn.
    void addLineNumber(int line) { lines_.push_back(line); }
    FilePlace place(int row = -1, int column = -1) const;

    /// A table without cells, to be filled with some of this one's in another order.
    Table blank() const;

    /// Says where in the file a cell was written. place() then names that cell.
    void setOrigin(Position cell, Position origin);
    Position origin(Position cell) const;

    /// Cells that the file has and its reader does not see.
    struct Omission {
        enum class Cause { HiddenRows, HiddenColumns, StruckOut, StruckOutInPart };

        Cause cause;
        Range cells;
    };

    /// Empties the cells, so that the others keep their addresses, and notes it if any held something. Call
    /// it after all cells are set and merged. Cells that are struck out in part keep the rest.
    void omit(Omission omission);
    const std::vector<Omission>& omissions() const { return omissions_; }

    bool hidden = false;

private:
    FilePlace place_;
    std::vector<std::vector<Cell>> rows_;
    std::vector<int> lines_;
    std::vector<std::vector<Position>> origins_;
    std::vector<Omission> omissions_;
    int columns_ = 0;
    qint64 merged_ = 0;
    qint64 omitted_ = 0;
};

struct Workbook {
    QString file;
    std::vector<Table> sheets = {};
    QString encoding = {}; ///< Of a text file.
    Problems remarks = {};

    /// Throws Refusal past limits::sheets, or if the sheets so far pass limits::cells.
    Table& addSheet(const QString& name);
    qint64 cellCount() const;
};

/// A warning for each cause of omissions, which names the cells.
Problems omissionRemarks(const Table& table);

/// "A", "B", … "AA".
QString columnLetters(int column);
std::optional<int> columnByLetters(QStringView letters);

/// "B3:D9". One cell is a range too.
QString rangeText(Range range);

/// "B3:D9, F2", cut short if there are many.
QString rangesText(const std::vector<Range>& ranges);

std::optional<Range> parseRange(const QString& text);

Refusal tooManyCells(const FilePlace& place);

} // namespace homeward
