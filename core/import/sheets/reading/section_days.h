#pragma once

#include "import/sheets/model/section.h"
#include "project/imported.h"

#include <set>

namespace homeward {

/// The days that a section's trips run on, by its field of days or its ticks.
class SectionDays {
public:
    /// `records` are those that hold trips. Errors and remarks go to `imported`.
    SectionDays(const Section& section, const std::vector<int>& records, const ImportOptions& options,
                Imported& imported);

    /// Nothing if the record names no days.
    std::optional<Entry<Weekdays>> of(int record);

    /// The dates that stand in place of a record's days, or that its code stands for.
    std::optional<DateSet> datesOf(int record) const;

    /// The dates whose own trips are so many that they take the place of the usual ones.
    const DateSet& replaced() const { return replaced_; }

    /// The days of trips that name none.
    Weekdays usual() const;

private:
    const QString& textAt(int record) const;
    void findReplaced(const std::vector<int>& records);
    Advice codeFor(const QString& text, const std::set<Weekdays>& readings) const;
    std::set<Weekdays> readingsOf(const QString& text) const;
    bool standsForGroups(const std::vector<int>& records);
    bool groupsStartTheDayAgain(const std::vector<int>& records) const;
    Entry<Weekdays> written(int record);
    Entry<Weekdays> ticked(int record);

    const Section& section_;
    const ImportOptions& options_;
    Imported& out_;
    Languages languages_;
    DateSet replaced_;
    bool crossesOut_ = false;      ///< An x means no, since there are other ticks.
    std::map<int, int> writtenIn_; ///< For a record that takes its days from an earlier one.
    std::map<QString, std::set<Weekdays>> readings_;
};

} // namespace homeward
