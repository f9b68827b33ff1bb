#pragma once

#include "import/sheets/layout/layout.h"
#include "project/imported.h"

#include <set>

namespace homeward {

/// The days that a block's trips run on, by its field of days or its ticks.
class BlockDays {
public:
    /// `lines` are those that hold trips. Errors and remarks go to `imported`.
    BlockDays(const Table& table, const Block& block, const std::vector<int>& lines,
              const ImportOptions& options, Imported& imported);

    /// Nothing if the line names no days.
    std::optional<Entry<Weekdays>> of(int line);

private:
    const QString& textAt(int line) const;
    std::set<Weekdays> readingsOf(const QString& text) const;
    bool standsForGroups(const std::vector<int>& lines);
    bool groupsStartTheDayAgain(const std::vector<int>& lines) const;
    Entry<Weekdays> written(int line);
    Entry<Weekdays> ticked(int line);

    const Table& table_;
    const Block& block_;
    const ImportOptions& options_;
    Imported& out_;
    Languages languages_;
    bool crossesOut_ = false;      ///< An x means no, since there are other ticks.
    std::map<int, int> writtenIn_; ///< For a line that takes its days from an earlier one.
    std::map<QString, std::set<Weekdays>> readings_;
};

} // namespace homeward
