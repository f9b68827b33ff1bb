#pragma once

#include "import/sheets/model/layout.h"
#include "import/sheets/readers/proposal.h"
#include "import/sheets/shorthand/written_out.h"

namespace homeward {

/// A range of a sheet: its tables, what the readers propose for each, and the text around them.
class SheetPart {
public:
    /// Notes in `layout` what it finds out before any reading is chosen.
    SheetPart(SheetId id, const Table& sheet, Range range, ImportOptions options, bool isOneOfTwoFiles,
              Layout& layout);
    SheetPart(const SheetPart&) = delete;
    SheetPart& operator=(const SheetPart&) = delete;

    /// One for each table, in reading order.
    std::vector<Contest>& contests() { return contests_; }

    /// After the judge: adds the chosen sections with their titles and footnotes, but without directions.
    void addWinners(int firstTableNumber, Layout& layout);

private:
    void findTables(bool isOneOfTwoFiles);
    void openAccounts(Ledger& ledger) const;
    int lastRowOf(const Band& band, int nextTable) const;

    SheetId id_;
    ImportOptions options_;
    WrittenOut written_;
    TimeMarks marks_;
    Grid rows_;
    std::vector<Contest> contests_;
};

} // namespace homeward
