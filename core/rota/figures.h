#pragma once

#include "rota/week.h"

namespace homeward::rota {

/// What a driver looks at before signing.
struct Figures {
    std::vector<Minutes> paid; ///< For each row.
    int weekendsOff = 0;       ///< Rows with a whole Saturday and Sunday at home.
    int loneDaysOff = 0;
    int fewestDaysOff = daysInWeek; ///< In any row. A spare day is none.
    Minutes startChange{};          ///< The mean, between duties on two days in a row.

    Minutes meanPaid() const;
};

Figures figuresOf(const Rota& rota, const Week& week);

/// No rotas of this kind have the week's duties in fewer rows.
int leastRows(const Week& week, Kind kind);

/// The crews that keep so many rows worked, if each has `leave` days a year of five-day weeks, and is ill on
/// some per cent of the others.
int crewsWithAbsence(int rows, int leave, int illPercent);

} // namespace homeward::rota
