#pragma once

#include "import/sheets/readers/proposal.h"

// Each reader knows one kind of table, and proposes nothing for any other.

namespace homeward {

/// A trip to each row, with its departure and arrival or its times at stops.
std::optional<Proposal> readTripsInRows(const TableOnSheet& table);

/// The same with a trip to each column.
std::optional<Proposal> readTripsInColumns(const TableOnSheet& table);

/// Each column lists the departures from a place, or on some days.
std::optional<Proposal> readBoardsInColumns(const TableOnSheet& table);

/// The same with a list to each row.
std::optional<Proposal> readBoardsInRows(const TableOnSheet& table);

/// A row for each stop, and two columns for each trip: its arrivals and its departures.
std::optional<Proposal> readPairedColumns(const TableOnSheet& table);

/// A row for each call of a trip at a stop. Where each row is a departure, readTripsInRows() has them.
std::optional<Proposal> readLongTable(const TableOnSheet& table);

/// A row for each leg of a trip, where the user's terminals are several legs apart.
std::optional<Proposal> readLegs(const TableOnSheet& table);

/// What the readers propose, of those that the options allow. Throws Refusal if all that try pass a limit.
std::vector<Proposal> proposalsFor(const TableOnSheet& table);

/// The bands of a table that is seen with a record for each column. None if it has more rows than any trip
/// has stops.
std::vector<Band> bandsAcross(const TableOnSheet& table);

} // namespace homeward
