#include "import/sheets/readers/pointed.h"

#include "import/sheets/shorthand/records.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

/// In reading order. Empty cells stay if `keepsGaps`, so that two ranges stay in step.
std::vector<Written> timesIn(const Table& sheet, Range range, bool keepsGaps) {
    std::vector<Written> times;
    for (int row = range.top; row <= std::min(range.bottom, sheet.rows() - 1); ++row) {
        for (int column = range.left; column <= std::min(range.right, sheet.columns() - 1); ++column) {
            const Cell& cell = sheet.at(row, column);
            const QStringList listed = timesListedIn(cell.text);
            for (const QString& time : listed) {
                times.push_back({{time}, {row, column}});
            }
            if (listed.isEmpty() && timeShape(cell) != TimeShape::None) {
                times.push_back({cell, {row, column}});
            } else if (listed.isEmpty() && keepsGaps) {
                times.push_back({{"-"}, {row, column}});
            }
        }
    }
    return times;
}

} // namespace

void addPointed(const Table& sheet, const Pointed& pointed, Layout& layout) {
    const std::vector<Written> departures = timesIn(sheet, pointed.departures, pointed.arrivals.has_value());
    const std::vector<Written> arrivals = timesIn(sheet, pointed.arrivals.value_or(Range{}), true);
    const FilePlace place = sheet.place(pointed.departures.top, pointed.departures.left);
    if (departures.empty()) {
        layout.doubts.push_back(
            {place, Text::tr("There is no time in %1.").arg(rangeText(pointed.departures))});
        return;
    }
    if (pointed.arrivals && arrivals.size() != departures.size()) {
        layout.doubts.push_back(
            {place, Text::tr("The arrivals in %1 are not as many as the departures in %2.")
                        .arg(rangeText(*pointed.arrivals), rangeText(pointed.departures))});
        return;
    }
    Records records;
    for (std::size_t index = 0; index < departures.size(); ++index) {
        records.push_back({departures[index]});
        if (pointed.arrivals) {
            records.back().push_back(arrivals[index]);
        }
    }
    Section& section = layout.sections.emplace_back();
    section.sheet = pointed.sheet;
    section.table = std::make_shared<Table>(tableOf(records, sheet));
    section.records.last = static_cast<int>(records.size()) - 1;
    section.fields = {.departure = 0, .arrival = pointed.arrivals ? std::optional(1) : std::nullopt};
    section.days.usual = pointed.days;
    section.isPointed = true;
    section.from = pointed.from;
}

} // namespace homeward
