#pragma once

#include "import/sheets/readers/day_fields.h"

namespace homeward {

/// Says what the fields of a band are for, by their headers or else by what they hold.
class FieldRoles {
public:
    /// Guesses and questions go to `proposal`.
    FieldRoles(const Grid& grid, const Band& band, const TableOnSheet& table, Proposal& proposal);

    /// The sections for the table with these times: one, or one for each direction that its records name.
    std::vector<Section> sectionsFor(const std::vector<TimeField>& times, Side side) const;

private:
    void assignTimes(Section& section, std::vector<TimeField> times) const;
    void askWhichTimes(const std::vector<TimeField>& times) const;
    void findBreaks(Section& section, Side side) const;
    void findDetails(Section& section, Side side) const;
    void findNotes(Section& section, Side side) const;
    std::optional<int> namesByContent(const Section& section) const;
    void takeInBadRows(Section& section) const;

    const TableOnSheet& table_;
    Proposal& proposal_;
    FieldSurvey survey_;
    DayFields days_;
};

} // namespace homeward
