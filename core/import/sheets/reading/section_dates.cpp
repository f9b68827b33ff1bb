#include "import/sheets/reading/section_dates.h"

namespace homeward {

SectionDates::SectionDates(const Section& section, const std::vector<int>& records,
                           const ImportOptions& options, Imported& imported)
    : section_(section), out_(imported) {
    // The whole table shows the order, since the trips of one direction may not.
    QStringList texts;
    std::vector<FilePlace> places;
    QSet<QString> seen;
    const int end =
        section.orientation == Orientation::TripsDown ? section.table->rows() : section.table->columns();
    for (const HeadedField& dates : fieldsOfDates) {
        const std::optional<int> field = section.fields.*dates.field;
        for (int record = 0; field && !records.empty() && record < end; ++record) {
            if (const QString& text = cellOf(section, record, field).text; !seen.contains(text)) {
                seen << text;
                texts << text;
                places.push_back(placeOf(section, record, *field));
            }
        }
    }
    const auto [order, inDoubt] =
        options.dateOrder ? DateOrderFound{options.dateOrder} : findDateOrder(texts);
    order_ = order.value_or(order_);
    if (!order && std::ranges::count(out_.errors, Setting::DateOrder, &Problem::settledBy) == 0) {
        out_.errors.push_back(dateOrderQuestion(places[inDoubt], texts[inDoubt]));
    }
}

void SectionDates::read(int record, TripRow& row) const {
    for (const HeadedField& dates : fieldsOfDates) {
        if (const std::optional<int> field = section_.fields.*dates.field) {
            setField(row, dates.cell, cellOf(section_, record, field).text, order_);
            if (const QString message = fieldError(row, dates.cell); !message.isEmpty()) {
                out_.errors.push_back({placeOf(section_, record, *field), message});
            }
        }
    }
    if (const std::optional<Calendar>& season = section_.season.dates) {
        Calendar own = row.calendar();
        own.first = own.first ? own.first : season->first;
        own.last = own.last ? own.last : season->last;
        std::ranges::for_each(season->except.ranges(), [&](DateRange dates) { own.except.add(dates); });
        row.setCalendar(own);
    }
}

} // namespace homeward
