#pragma once

#include "formats/table.h"
#include "text/limits.h"

namespace homeward {

/// Collects what a sheet hides or strikes out while it is read, since that can be said before the cells come.
class Omissions {
public:
    using Cause = Table::Omission::Cause;

    void hideRows(int first, int last) { add(Cause::HiddenRows, {first, 0, last, limits::cells}); }
    void hideColumns(int first, int last) { add(Cause::HiddenColumns, {0, first, limits::cells, last}); }
    void strikeOut(Range cells) { add(Cause::StruckOut, cells); }
    void strikeOutPart(Range cells) { add(Cause::StruckOutInPart, cells); }

    void applyTo(Table& table) {
        // What is hidden is not seen to be struck out.
        std::ranges::stable_sort(all_, {}, &Table::Omission::cause);
        for (const Table::Omission& omission : all_) {
            table.omit(omission);
        }
    }

private:
    void add(Cause cause, Range cells) {
        if (!all_.empty() && all_.back().cause == cause && all_.back().cells.adjoins(cells)) {
            all_.back().cells = all_.back().cells.joinedWith(cells);
        } else {
            all_.push_back({cause, cells});
        }
    }

    std::vector<Table::Omission> all_;
};

} // namespace homeward
