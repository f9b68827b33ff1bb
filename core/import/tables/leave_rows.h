#pragma once

#include "import/tables/crew_columns.h"
#include "text/written_dates.h"

namespace homeward {

/// Days off as dates in the rows of a crew list.
class LeaveRows {
public:
    /// Throws Refusal if the answers and the list's own dates leave the order of day and month open.
    LeaveRows(const MappedSheet& sheet, const Answers& answers, Problems& errors, Problems& remarks);

    /// None if the row's status says that they were refused.
    std::vector<roster::Absence> absencesIn(int row);
    bool hasDates(int row) const;
    std::optional<Date> dateAt(int row, int column);
    DateOrder order() const { return order_; }

private:
    /// A date without a year has that of the titles.
    QString text(int row, int column) const;
    void say(Problems& problems, int row, int column, const QString& message) const;
    bool isGranted(int row);
    void read(int row, const AbsenceColumns& columns, std::vector<roster::Absence>& absences);
    std::optional<Date> lastDayOf(int row, const AbsenceColumns& columns, QDate first);

    const MappedSheet& sheet_;
    Problems& errors_;
    Problems& remarks_;
    std::vector<AbsenceColumns> absences_;
    std::vector<int> ofDates_;
    int year_;
    DateOrder order_ = DateOrder::DayFirst;
};

} // namespace homeward
