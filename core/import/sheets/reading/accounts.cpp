#include "import/sheets/reading/accounts.h"

#include "text/days_in_prose.h"

namespace homeward {
namespace {

void enter(Ledger& ledger, const Section& section, int record, std::optional<int> field, Fate fate) {
    if (field) {
        ledger.enter(section.sheet, originOf(section, record, *field),
                     {fate, isUsed(fate) ? section.from : std::nullopt});
    }
}

void enterStops(Ledger& ledger, const Section& section, int record, Fate fate) {
    for (const Stop& stop : section.course.stops) {
        enter(ledger, section, record, stop.field, fate);
        // Such a section has a column for each of its two records.
        for (const int column : section.records.ofArrivals ? std::vector{record, *section.records.ofArrivals}
                                                           : std::vector<int>()) {
            ledger.enter(section.sheet, section.table->origin({stop.field, column}), {fate});
        }
    }
}

} // namespace

void enterTrip(Ledger& ledger, const Section& section, int record) {
    const Fields& fields = section.fields;
    enterStops(ledger, section, record, Fate::OtherStop);
    for (const auto& [field, name] : section.records.only) {
        enter(ledger, section, record, field, Fate::Place);
    }
    enter(ledger, section, record, fields.departure, Fate::Departure);
    enter(ledger, section, record, fields.arrival, Fate::Arrival);
    enter(ledger, section, record, fields.duration, Fate::Duration);
    enter(ledger, section, record, fields.breaks, Fate::Breaks);
    enter(ledger, section, record, fields.days, Fate::Days);
    enter(ledger, section, record, section.days.ofArrival, Fate::Days);
    for (const HeadedField& dates : fieldsOfDates) {
        enter(ledger, section, record, fields.*dates.field, Fate::Dates);
    }
    for (const auto& [field, days] : section.days.ticked) {
        enter(ledger, section, record, field, Fate::Days);
    }
    // As a name, "Sat extra" has not said its days.
    if (const QString& name = cellOf(section, record, fields.name).text;
        name.size() < 3 || !mentionsDays(name)) {
        enter(ledger, section, record, fields.name, Fate::Name);
    }
    if (const auto key = section.notes.footnotes.constFind(cellOf(section, record, fields.days).text);
        key != section.notes.footnotes.constEnd()) {
        ledger.enter(section.sheet, key->cell, {daysInTitle(key->text) ? Fate::Days : Fate::None});
    }
}

void enterLeftOut(Ledger& ledger, const Section& section, int record, Fate reason) {
    const Fields& fields = section.fields;
    enterStops(ledger, section, record, reason);
    enter(ledger, section, record, section.days.ofArrival, reason);
    for (const auto field : fields.ofRuns()) {
        enter(ledger, section, record, field, reason);
    }
    enter(ledger, section, record, fields.calls, reason);
    for (const int field : section.notes.fields) {
        enter(ledger, section, record, field, reason);
    }
}

} // namespace homeward
