#pragma once

#include "import/sheets/model/block.h"
#include "project/imported.h"

namespace homeward {

/// The dates that a block's trips run on, by its fields of dates and its season.
class BlockDates {
public:
    /// `records` are those that hold trips. Errors go to `imported`.
    BlockDates(const Block& block, const std::vector<int>& records, const ImportOptions& options,
               Imported& imported);

    /// The row must have its days.
    void read(int record, TripRow& row) const;

private:
    const Block& block_;
    Imported& out_;
    DateOrder order_ = DateOrder::DayFirst;
};

} // namespace homeward
