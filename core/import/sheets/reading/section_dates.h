#pragma once

#include "import/sheets/model/section.h"
#include "project/imported.h"

namespace homeward {

/// The dates that a section's trips run on, by its fields of dates and its season.
class SectionDates {
public:
    /// `records` are those that hold trips. Errors go to `imported`.
    SectionDates(const Section& section, const std::vector<int>& records, const ImportOptions& options,
                 Imported& imported);

    /// The row must have its days.
    void read(int record, TripRow& row) const;

private:
    const Section& section_;
    Imported& out_;
    DateOrder order_ = DateOrder::DayFirst;
};

} // namespace homeward
