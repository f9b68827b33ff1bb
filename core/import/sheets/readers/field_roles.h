#pragma once

#include "import/sheets/readers/day_fields.h"

namespace homeward {

/// Says what the fields of a band are for, by their headers or else by what they hold.
class FieldRoles {
public:
    /// Guesses and questions go to `proposal`.
    FieldRoles(const Grid& grid, const Band& band, const TableOnSheet& table, Proposal& proposal);

    /// The blocks for the table with these times: one, or one for each direction that its records name.
    std::vector<Block> blocksFor(const std::vector<TimeField>& times, Side side) const;

private:
    void assignTimes(Block& block, std::vector<TimeField> times) const;
    void askWhichTimes(const std::vector<TimeField>& times) const;
    void findBreaks(Block& block, Side side) const;
    void findNotes(Block& block, Side side) const;
    std::optional<int> namesByContent(const Block& block) const;
    void takeInBadRows(Block& block) const;

    const TableOnSheet& table_;
    Proposal& proposal_;
    FieldSurvey survey_;
    DayFields days_;
};

} // namespace homeward
