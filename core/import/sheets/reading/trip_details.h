#pragma once

#include "import/sheets/model/ledger.h"
#include "import/sheets/model/section.h"

namespace homeward {

/// Gives a section's trips their route, calls, block and duty. A timetable can be planned without these, so a
/// cell in error is left out with a remark, and refuses nothing.
class TripDetails {
public:
    /// `ahead` is as in schedule/clocks.h, and `style` is that of the departures.
    TripDetails(const Section& section, Minutes ahead, NumberStyle style, Ledger& ledger, Problems& remarks)
        : section_(section), ahead_(ahead), style_(style), ledger_(ledger), remarks_(remarks) {}

    /// The row must have its times.
    void read(int record, TripRow& row);

private:
    void readStops(int record, TripRow& row);
    bool keepsCalls(int record, int field, TripRow& row);
    void enter(int record, int field, Fate fate);

    const Section& section_;
    Minutes ahead_;
    NumberStyle style_;
    Ledger& ledger_;
    Problems& remarks_;
};

} // namespace homeward
