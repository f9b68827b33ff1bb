#pragma once

#include "import/sheets/model/block.h"
#include "import/sheets/model/ledger.h"
#include "project/trip_row.h"

namespace homeward {

/// Narrows the days of a block's trips by their footnotes, notes and days off.
class TripNotes {
public:
    TripNotes(const Block& block, Ledger& ledger, Problems& remarks)
        : block_(block), ledger_(ledger), remarks_(remarks) {}

    void apply(int record, TripRow& row);

private:
    void applyFootnote(int record, TripRow& row, const QString& mark);
    void applyNote(int record, TripRow& row, int field);

    const Block& block_;
    Ledger& ledger_;
    Problems& remarks_;
    std::map<QString, std::optional<Weekdays>> daysInNotes_;
};

} // namespace homeward
