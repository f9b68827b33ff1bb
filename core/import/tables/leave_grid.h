#pragma once

#include "import/tables/mapper.h"
#include "roster/crew.h"
#include "text/written_dates.h"

#include <map>

namespace homeward {

/// The columns that are each headed by a date, or by the number of a day.
std::vector<int> columnsOfDays(const MappedSheet& sheet);

/// Days off as marks, with a column for each day. The answer `mark`, such as "T=work", says whether a mark is
/// leave, sick or work, and `month` says whose days bare numbers are.
class LeaveGrid {
public:
    /// Throws Refusal with a question.
    LeaveGrid(const MappedSheet& sheet, const Answers& answers, Problems& remarks);

    std::vector<roster::Absence> absencesIn(int row) const;

private:
    enum class Mark { Work, Leave, Sick };

    void readDates(const Answers& answers);
    void readMarks(const Answers& answers, Problems& remarks);

    const MappedSheet& sheet_;
    std::map<int, Date> dates_; ///< By column.
    std::map<QString, Mark> marks_;
};

} // namespace homeward
