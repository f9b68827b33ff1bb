#include "import/sheets/reading/block_accounts.h"

#include "text/days_in_prose.h"

namespace homeward {
namespace {

void enter(Ledger& ledger, const Block& block, int record, std::optional<int> field, Fate fate) {
    if (field) {
        ledger.enter(block.sheet, originOf(block, record, *field),
                     {fate, isUsed(fate) ? block.from : std::nullopt});
    }
}

void enterStops(Ledger& ledger, const Block& block, int record, Fate fate) {
    for (const Stop& stop : block.stops) {
        enter(ledger, block, record, stop.field, fate);
        // Such a block has a column for each of its two records.
        for (const int column :
             block.arrivalRecord ? std::vector{record, *block.arrivalRecord} : std::vector<int>()) {
            ledger.enter(block.sheet, block.table->origin({stop.field, column}), {fate});
        }
    }
}

} // namespace

void enterTrip(Ledger& ledger, const Block& block, int record) {
    const Fields& fields = block.fields;
    enterStops(ledger, block, record, Fate::OtherStop);
    enter(ledger, block, record, fields.departure, Fate::Departure);
    enter(ledger, block, record, fields.arrival, Fate::Arrival);
    enter(ledger, block, record, fields.duration, Fate::Duration);
    enter(ledger, block, record, fields.breaks, Fate::Breaks);
    enter(ledger, block, record, fields.days, Fate::Days);
    enter(ledger, block, record, block.arrivalDay, Fate::Days);
    for (const DateField& dates : fieldsOfDates) {
        enter(ledger, block, record, fields.*dates.field, Fate::Dates);
    }
    for (const auto& [field, days] : block.tickedDays) {
        enter(ledger, block, record, field, Fate::Days);
    }
    // As a name, "Sat extra" has not said its days.
    if (const QString& name = cellOf(block, record, fields.name).text;
        name.size() < 3 || !mentionsDays(name)) {
        enter(ledger, block, record, fields.name, Fate::Name);
    }
    if (const auto key = block.footnotes.constFind(cellOf(block, record, fields.days).text);
        key != block.footnotes.constEnd()) {
        ledger.enter(block.sheet, key->cell, {daysInTitle(key->text) ? Fate::Days : Fate::None});
    }
}

void enterLeftOut(Ledger& ledger, const Block& block, int record, Fate reason) {
    const Fields& fields = block.fields;
    enterStops(ledger, block, record, reason);
    enter(ledger, block, record, block.arrivalDay, reason);
    for (const auto field : fields.all()) {
        enter(ledger, block, record, field, reason);
    }
    for (const int field : block.notes) {
        enter(ledger, block, record, field, reason);
    }
}

} // namespace homeward
