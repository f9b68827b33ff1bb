#pragma once

#include "import/sheets/model/ledger.h"
#include "import/sheets/model/section.h"
#include "project/trip_row.h"

namespace homeward {

/// Narrows the days of a section's trips by their footnotes, notes and days off.
class TripNotes {
public:
    TripNotes(const Section& section, Ledger& ledger, Problems& remarks)
        : section_(section), ledger_(ledger), remarks_(remarks) {}

    void apply(int record, TripRow& row);

private:
    void applyFootnote(int record, TripRow& row, const QString& mark);
    void applyNote(int record, TripRow& row, int field);

    const Section& section_;
    Ledger& ledger_;
    Problems& remarks_;
    std::map<QString, std::optional<Weekdays>> daysInNotes_;
};

} // namespace homeward
