#pragma once

#include "import/sheets/layout/layout.h"

#include <QHash>

namespace homeward {

/// Which cells of a sheet are times. 630 and 6.30 count only under a header of times, or where the sheet
/// spells no time more clearly.
class TimeMarks {
public:
    TimeMarks(const Table& table, Range range, const ImportOptions& options);

    bool isTime(int row, int column) const {
        return range_.contains(row, column) && marks_[offset(row, column)];
    }

    void unmark(int row, int column) { marks_[offset(row, column)] = false; }

    /// readLabel(), remembered: sheets repeat their words.
    const Label& label(const Cell& cell) const;

private:
    struct Open {
        int row;
        int column;
        TimeShape shape;
    };

    std::size_t offset(int row, int column) const {
        return static_cast<std::size_t>(row - range_.top) * (range_.right - range_.left + 1) + column -
               range_.left;
    }
    void markFields(const Fields& fields, Orientation orientation);
    std::vector<Open> markByHeaders();
    void markBySpelling(const std::vector<Open>& open);
    bool countsTrips(int row, int column) const;
    bool isWholeHour(int row, int column) const;

    const Table& table_;
    Range range_;
    std::vector<bool> marks_;
    mutable std::unordered_map<QString, Label> labels_;
};

/// Inclusive.
struct Span {
    int first = 0;
    int last = -1;

    int size() const { return last - first + 1; }
};

/// A part of a sheet, seen as lines and fields.
struct Grid {
    const Table& table;
    const TimeMarks& marks;
    Orientation orientation;
    Span lines;
    Span fields;

    bool isDown() const { return orientation == Orientation::TripsDown; }
    const Cell& at(int line, int field) const {
        return isDown() ? table.at(line, field) : table.at(field, line);
    }
    bool isTime(int line, int field) const {
        return isDown() ? marks.isTime(line, field) : marks.isTime(field, line);
    }
    const Label& label(int line, int field) const { return marks.label(at(line, field)); }
    Place place(int line, int field) const {
        return isDown() ? table.place(line, field) : table.place(field, line);
    }

    bool hasTime(int line) const;

    /// The different texts in a line, up to `most`.
    QStringList textsIn(int line, int most) const;
};

} // namespace homeward
