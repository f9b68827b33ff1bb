#pragma once

#include "import/sheets/bands/field_survey.h"
#include "import/sheets/readers/proposal.h"

namespace homeward {

/// Finds where the trips of a band have their days: under a header, in ticks, or in a field that reads or
/// behaves like days.
class DayFields {
public:
    DayFields(const FieldSurvey& survey, const ImportOptions& options);

    /// Guesses and questions go to `proposal`. The section must have its times.
    void assign(Section& section, Side side, Proposal& proposal) const;

    const std::vector<int>& byContent() const { return byContent_; }

    bool isOfDaysOff(int field) const { return std::ranges::count(daysOff_, field) > 0; }

private:
    void findTicks();
    bool readsAsDays(int field) const;
    bool behavesLikeDays(int field, const Section& section) const;
    bool startsDayAtChanges(int field, int departure, bool atSome) const;
    void explainGaps(Section& section, Proposal& proposal) const;

    const FieldSurvey& survey_;
    const ImportOptions& options_;
    std::map<int, Weekdays> ticks_;
    std::vector<int> byContent_;
    std::vector<int> daysOff_;
};

} // namespace homeward
