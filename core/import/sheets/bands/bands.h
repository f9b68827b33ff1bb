#pragma once

#include "import/sheets/bands/grid.h"

namespace homeward {

/// A field of times, and what the headers say of it.
struct TimeField {
    int field = 0;
    std::optional<Meaning> role; ///< Departure, Arrival or Duration.
    QString name;                ///< Of its stop.
    QString code = {};           ///< The stop's name in another header.
    QString title = {};          ///< Stands over both a departure and its arrival, such as "Saturday".
};

/// Records with times that no header comes between. Empty records and notes may.
struct Band {
    Span records;
    Span gap;                         ///< The records since the band before.
    std::vector<int> headers;         ///< Nearest first.
    std::vector<int> lowHeaders = {}; ///< Between those and the trips, with words only beside the times.
    std::vector<TimeField> times = {};
    bool followsHeader = false; ///< It shares its headers with a band on their other side.
};

std::vector<Band> findBands(const Grid& grid);

/// Gives the fields of times their stops and roles. findBands() has done so, for all the fields that it
/// found.
void nameTimeFields(const Grid& grid, Band& band);

/// What the nearest header with a known word says of a field.
const Label* roleLabel(const Grid& grid, const Band& band, int field);

/// The nearest text over a field, and the record that has it.
std::optional<int> headerRecordOf(const Grid& grid, const Band& band, int field);
QString headerOf(const Grid& grid, const Band& band, int field);

/// Under "Departure" there may be the place that a trip leaves.
bool namesPlaces(const Grid& grid, const Band& band, int field);

/// Throws Refusal past limits::tables.
void checkSectionCount(qsizetype count, const Table& table);

} // namespace homeward
