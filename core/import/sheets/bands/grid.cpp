#include "import/sheets/bands/grid.h"

#include "text/days.h"

#include <algorithm>
#include <cmath>

namespace homeward {
namespace {

bool headsTimes(const Label* label) {
    return label != nullptr && holdsTimes(label->role);
}

/// "Fare, UAH" rules out 6.30. Only a header of nothing but known words rules out 6:30, since "Miles Cross"
/// is a stop.
bool rulesOut(const Label* label, TimeShape shape) {
    if (label == nullptr || !label->role || headsTimes(label) || label->role == Meaning::From ||
        label->role == Meaning::To) {
        return false;
    }
    const Meaning role = *label->role;
    return shape != TimeShape::Clear ||
           (label->isExact && (role == Meaning::Trip || role == Meaning::Other || role == Meaning::Days ||
                               role == Meaning::Breaks));
}

bool isBareDate(const Cell& cell) {
    return cell.kind == Cell::Kind::Time && cell.number > 365 && std::fmod(cell.number, 1) == 0;
}

/// Such as N12, of which a sheet may have thousands.
bool isCode(const QString& text) {
    return text.size() > 1 && std::all_of(text.begin() + 1, text.end(), [](QChar c) { return c.isDigit(); });
}

bool hasSeveralTexts(const Table& table, int row, Range range) {
    QString first;
    for (int column = range.left; column <= range.right; ++column) {
        const QString& text = table.at(row, column).text;
        if (!text.isEmpty() && !first.isEmpty() && text != first) {
            return true;
        }
        first = first.isEmpty() ? text : first;
    }
    return false;
}

bool hasLetter(const Cell& cell) {
    return std::ranges::any_of(cell.text, [](QChar c) { return c.isLetter() || c == '#' || c == u'№'; });
}

} // namespace

TimeMarks::TimeMarks(const Table& table, Range range, const ImportOptions& options)
    : table_(table), range_{range.top, range.left, std::min(range.bottom, table.rows() - 1),
                            std::min(range.right, table.columns() - 1)} {
    if (range_.bottom < range_.top || range_.right < range_.left) {
        return;
    }
    marks_.resize(offset(range_.bottom, range_.right) + 1);
    suspects_.resize(marks_.size());
    if (options.fields) {
        markFields(*options.fields, options.orientation.value_or(Orientation::TripsDown));
    } else {
        markBySpelling(markByHeaders());
    }
}

const Label& TimeMarks::label(const Cell& cell) const {
    // Headers are a small part of any sheet. The bound keeps a huge one of nothing but words quick.
    constexpr std::size_t mostLabels = 50'000;
    static const Label none;
    if (isCode(cell.text)) {
        return none;
    }
    const auto found = labels_.find(cell.text);
    if (found != labels_.end()) {
        return found->second;
    }
    if (labels_.size() >= mostLabels || !hasLetter(cell)) {
        return none;
    }
    return labels_.emplace(cell.text, readLabel(cell.text)).first->second;
}

void TimeMarks::markFields(const Fields& fields, Orientation orientation) {
    for (int row = range_.top; row <= range_.bottom; ++row) {
        for (int column = range_.left; column <= range_.right; ++column) {
            const int field = orientation == Orientation::TripsDown ? column : row;
            const bool isChosen = field == fields.departure || field == fields.arrival;
            marks_[offset(row, column)] = isChosen && timeShape(table_.at(row, column)) != TimeShape::None;
        }
    }
}

/// Gives the cells that no header rules out.
std::vector<TimeMarks::Open> TimeMarks::markByHeaders() {
    std::vector<Open> open;
    std::vector<const Label*> above(range_.right + 1);
    for (int row = range_.top; row <= range_.bottom; ++row) {
        std::vector<std::pair<int, const Label*>> labels;
        const Label* beside = nullptr;
        // Where trips run across, their breaks are a row.
        const bool isRowOfBreaks = label(table_.at(row, range_.left)).role == Meaning::Breaks;
        bool hasTimes = false;
        for (int column = range_.left; column <= range_.right; ++column) {
            const Cell& cell = table_.at(row, column);
            const TimeShape shape = timeShape(cell);
            if (shape == TimeShape::None) {
                const Label& found = label(cell);
                beside = found.role ? &found : beside;
                // Days over a column are those of a trip that runs down it, whatever else their words may
                // mean.
                if (hasLetter(cell) && !(found.role && parseDays(cell.text))) {
                    labels.emplace_back(column, &found);
                }
            } else if (headsTimes(above[column]) || (headsTimes(beside) && !rulesOut(above[column], shape))) {
                marks_[offset(row, column)] = hasTimes = true;
                open.push_back({row, column, shape});
            } else if (!rulesOut(above[column], shape) && !isBareDate(cell) && !isRowOfBreaks &&
                       !(shape == TimeShape::Integer && rulesOut(beside, shape) &&
                         above[column] == nullptr)) {
                open.push_back({row, column, shape});
                hasTimes = hasTimes || shape != TimeShape::Integer;
            }
        }
        // A title stands alone in its row, and heads no column.
        if (!hasTimes &&
            (hasSeveralTexts(table_, row, range_) ||
             (labels.size() == 1 && headsTimes(labels[0].second) && labels[0].second->isExact))) {
            for (const auto& [column, found] : labels) {
                above[column] = found->role || !headsTimes(above[column]) ? found : above[column];
            }
        }
    }
    return open;
}

void TimeMarks::markBySpelling(const std::vector<Open>& open) {
    const auto count = [&](TimeShape shape) { return std::ranges::count(open, shape, &Open::shape); };
    const bool isClear = 2 * count(TimeShape::Clear) > count(TimeShape::Decimal);
    const bool isDecimal = !isClear && count(TimeShape::Decimal) > 0;
    const bool isPadded = std::ranges::any_of(open, [&](const Open& cell) {
        const QString& text = table_.at(cell.row, cell.column).text;
        return text.size() == 4 && text.front() == '0';
    });

    for (const auto [row, column, shape] : open) {
        bool isTime = shape == TimeShape::Clear || (isDecimal && shape == TimeShape::Decimal);
        if (shape == TimeShape::Integer && !isClear) {
            const QString& text = table_.at(row, column).text;
            isTime = isDecimal
                         ? isWholeHour(row, column)
                         : text.size() >= (isPadded ? 4 : 3) && parseTime(text) && !countsTrips(row, column);
        }
        marks_[offset(row, column)] = isTime || marks_[offset(row, column)];
        suspects_[offset(row, column)] =
            !isTime && shape == TimeShape::Decimal && parseTime(table_.at(row, column).text).has_value();
    }
}

/// 101, 102, 103 along the top of a table.
bool TimeMarks::countsTrips(int row, int column) const {
    const auto valueAt = [&](int c) { return table_.at(row, c).text.toInt(); };
    return timeShape(table_.at(row - 1, column)) == TimeShape::None &&
           (valueAt(column + 1) == valueAt(column) + 1 || valueAt(column - 1) == valueAt(column) - 1) &&
           !isPlaceName(table_.at(row - 1, column).text);
}

/// Among numbers like 6.3, a 9 is nine o'clock, unless it is in a row of trip numbers that heads the table.
bool TimeMarks::isWholeHour(int row, int column) const {
    const auto shapeAt = [&](int r, int c) { return timeShape(table_.at(r, c)); };
    // Where trips run down, a row may begin with one's name, but not with the bare header "Trip".
    const Label& opening = label(table_.at(row, range_.left));
    if (table_.at(row, column).text.size() > 2 || (opening.role == Meaning::Trip && opening.isExact)) {
        return false;
    }
    if (isTime(row - 1, column) || isTime(row, column - 1) ||
        (isPlaceName(table_.at(row, column - 1).text) && shapeAt(row, column + 1) == TimeShape::Decimal)) {
        return true;
    }
    bool decimalBelow = false;
    for (int below = row + 1; below <= row + 20 && shapeAt(below, column) != TimeShape::None; ++below) {
        decimalBelow = decimalBelow || shapeAt(below, column) == TimeShape::Decimal;
    }
    const Cell& first = table_.at(row, range_.left);
    return decimalBelow &&
           (hasLetter(table_.at(row - 1, column)) || shapeAt(row, range_.left) != TimeShape::None ||
            (!label(first).role && isPlaceName(first.text)));
}

std::optional<Minutes> Grid::time(int record, int field) const {
    const auto written = isTime(record, field) ? parseTime(at(record, field).text) : std::nullopt;
    return written ? std::optional(written->time) : std::nullopt;
}

bool Grid::hasTime(int record) const {
    for (int field = fields.first; field <= fields.last; ++field) {
        if (isTime(record, field)) {
            return true;
        }
    }
    return false;
}

QStringList Grid::textsIn(int record, int most) const {
    QStringList texts;
    for (int field = fields.first; field <= fields.last && texts.size() < most; ++field) {
        if (const Cell& cell = at(record, field); !cell.isEmpty() && !texts.contains(cell.text)) {
            texts << cell.text;
        }
    }
    return texts;
}

} // namespace homeward
