#pragma once

#include "import/sheets/layout/grid.h"

namespace homeward {

/// A field of times, and what the headers say of it.
struct TimeField {
    int field = 0;
    std::optional<Meaning> role; ///< Departure, Arrival or Duration.
    QString name;                ///< Of its stop.
};

/// Records with times that no header comes between. Empty records and notes may.
struct Band {
    Span records;
    Span gap;                 ///< The records since the band before.
    std::vector<int> headers; ///< Nearest first.
    std::vector<TimeField> times;
    bool followsHeader = false; ///< It shares its headers with a band on their other side.
};

std::vector<Band> findBands(const Grid& grid);

/// What the nearest header with a known word says of a field.
const Label* roleLabel(const Grid& grid, const Band& band, int field);

/// Splits a band's fields of times where one table ends and the next begins beside it, or where a trip turns
/// round.
std::vector<std::vector<TimeField>> splitSideBySide(const Grid& grid, const Band& band);

/// Throws Refusal past limits::tables.
void checkBlockCount(qsizetype count, const Table& table);

} // namespace homeward
