#pragma once

#include "labour/terms.h"
#include "rota/week.h"

namespace homeward::rota {

// Judges a rota as the crews would work it, week after week. It shares no logic with the search.

struct Breach {
    int row = 0;
    int day = 0; ///< Of the last duty in that row that takes part.
    const labour::Rule* rule = nullptr;
    labour::Value shortfall;
};

/// By row. What a duty breaks by itself is left to the duties' own checker.
std::vector<Breach> check(const Rota& rota, const Week& week);

/// Of the crew that begins on a row: in a rotating rota it meets them all.
std::vector<Breach> checkTerms(const Rota& rota, const Week& week, int firstRow, const labour::Terms& terms);

/// As after the duties have been made again.
bool hasUnknownDuty(const Rota& rota, const Week& week);

} // namespace homeward::rota
