#pragma once

#include "import/sheets/model/section.h"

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

    /// Also 6.30 among times like 6:30, where no header says that it is a fare.
    bool mayBeTime(int row, int column) const {
        return range_.contains(row, column) &&
               (marks_[offset(row, column)] || suspects_[offset(row, column)]);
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
    std::vector<bool> suspects_;
    mutable std::unordered_map<QString, Label> labels_;
};

/// Inclusive.
struct Span {
    int first = 0;
    int last = -1;

    int size() const { return last - first + 1; }
};

/// A part of a sheet, seen as records and fields.
struct Grid {
    std::shared_ptr<const Table> table;
    const TimeMarks& marks;
    Orientation orientation;
    Span records;
    Span fields;

    bool isDown() const { return orientation == Orientation::TripsDown; }
    const Cell& at(int record, int field) const {
        return isDown() ? table->at(record, field) : table->at(field, record);
    }
    bool isTime(int record, int field) const {
        return isDown() ? marks.isTime(record, field) : marks.isTime(field, record);
    }
    const Label& label(int record, int field) const { return marks.label(at(record, field)); }
    FilePlace place(int record, int field) const {
        return isDown() ? table->place(record, field) : table->place(field, record);
    }

    /// Where the cell is in the file.
    Position origin(int record, int field) const {
        return table->origin(isDown() ? Position{record, field} : Position{field, record});
    }

    /// Nothing unless the cell is a time.
    std::optional<Minutes> time(int record, int field) const;
    bool hasTime(int record) const;

    /// The different texts in a record, up to `most`.
    QStringList textsIn(int record, int most) const;
};

} // namespace homeward
