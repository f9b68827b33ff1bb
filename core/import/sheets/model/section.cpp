#include "import/sheets/model/section.h"

#include "text/days_in_prose.h"
#include "text/vocabulary.h"

#include <algorithm>

namespace homeward {
namespace {

Position positionOf(const Section& section, int record, int field) {
    record = field == section.fields.arrival ? section.records.ofArrivals.value_or(record) : record;
    return section.orientation == Orientation::TripsDown ? Position{record, field} : Position{field, record};
}

} // namespace

Range Section::extent() const {
    std::optional<Range> cells;
    const auto add = [&](std::optional<int> field) {
        for (const int record : {records.first, records.last}) {
            if (field) {
                const Range cell = Range::of(originOf(*this, record, *field));
                cells = cells.value_or(cell).joinedWith(cell);
            }
        }
    };
    std::ranges::for_each(fields.ofRuns(), add);
    std::ranges::for_each(course.stops, add, &Stop::field);
    return cells.value_or(Range{});
}

const Cell& cellOf(const Section& section, int record, std::optional<int> field) {
    const auto [row, column] = positionOf(section, record, field.value_or(-1));
    return section.table->at(row, column);
}

Position originOf(const Section& section, int record, int field) {
    return section.table->origin(positionOf(section, record, field));
}

FilePlace placeOf(const Section& section, int record, int field) {
    const auto [row, column] = positionOf(section, record, field);
    return section.table->place(row, column);
}

FilePlace placeOf(const Section& section) {
    return placeOf(section, section.records.first, section.fields.departure.value_or(0));
}

std::optional<Minutes> roughTimeOf(const Section& section, int record, std::optional<int> field) {
    const auto written = timeShape(cellOf(section, record, field)) == TimeShape::None
                             ? std::nullopt
                             : parseTime(timeTextOf(section, record, field));
    return written ? std::optional(written->time) : std::nullopt;
}

QString timeTextOf(const Section& section, int record, std::optional<int> field) {
    const QString& text = cellOf(section, record, field).text;
    if (text.size() > 3 && text.back().isLetter() && text[text.size() - 2].isDigit() &&
        mentionsDays(section.notes.footnotes.value(text.right(1)).text)) {
        return text.chopped(1) + ' ' + text.back();
    }
    const QString& next = cellOf(section, record, field.value_or(-2) + 1).text;
    const bool isLaterDay = next.size() == 2 && next[0] == '+' && next[1].isDigit();
    return !text.isEmpty() && text.back().isDigit() && (isHalfOfDay(next) || isLaterDay) ? text + ' ' + next
                                                                                         : text;
}

const QString& nameInForce(const Section& section, int record, int field) {
    const auto textAt = [&](int index) -> const QString& { return cellOf(section, index, field).text; };
    const int first = std::max(section.records.first, record - 200);
    while (record > first && (textAt(record).isEmpty() || isDitto(textAt(record)))) {
        --record;
    }
    return textAt(record);
}

bool holdsRecord(const Section& section, int record) {
    return std::ranges::all_of(section.records.only, [&](const auto& wanted) {
        return nameInForce(section, record, wanted.first).compare(wanted.second, Qt::CaseInsensitive) == 0;
    });
}

bool looksLikeTrip(const Section& section, int record) {
    constexpr qsizetype longestCell = 12;
    const auto textOf = [&](std::optional<int> field) {
        const Cell& cell = cellOf(section, record, field);
        return isSkipped(cell) ? QString() : cell.text;
    };
    const auto isShortWithDigit = [&](const QString& text) {
        return text.size() <= longestCell && std::ranges::any_of(text, [](QChar c) { return c.isDigit(); });
    };
    const QString name = textOf(section.fields.name);
    const QString departure = textOf(section.fields.departure);
    const QString arrival = textOf(section.fields.arrival);
    if (!departure.isEmpty() || !arrival.isEmpty()) {
        const bool isFullRow =
            !name.isEmpty() && !departure.isEmpty() && !arrival.isEmpty() && name.size() <= longestCell;
        return (isShortWithDigit(name) || isShortWithDigit(departure) || isShortWithDigit(arrival) ||
                isFullRow) &&
               readLabel(departure).role != Meaning::Departure;
    }
    // A bare name is a trip whose times are missing, unless they are in the table beside this one.
    const int width = section.orientation == Orientation::TripsDown ? section.table->columns() : 0;
    bool hasTimes = false;
    for (int field = 0; field < width && isShortWithDigit(name); ++field) {
        hasTimes = hasTimes || (field != section.fields.name &&
                                timeShape(section.table->at(record, field)) == TimeShape::Clear);
    }
    return width > 0 && isShortWithDigit(name) && !name.contains(' ') && section.course.stops.size() <= 2 &&
           !hasTimes;
}

} // namespace homeward
