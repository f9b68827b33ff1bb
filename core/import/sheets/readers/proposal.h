#pragma once

#include "import/sheets/bands/bands.h"
#include "import/sheets/model/ledger.h"

namespace homeward {

/// A table as the readers get it.
struct TableOnSheet {
    const Grid& rows; ///< The sheet, with a record for each row.
    const Band& band; ///< The table's rows with times.
    Span ownRows;     ///< Also its titles and headers, and the rows of words under it.
    const ImportOptions& options;
    bool isOneOfTwoFiles;

    Grid columns() const { return {rows.table, rows.marks, Orientation::TripsAcross, rows.fields, ownRows}; }
};

enum class Shape { TripsInRows, TripsInColumns, BoardsInColumns, BoardsInRows, PairedColumns, CallsInRows };

/// What speaks for a reading, in points. One reading must lead another by `clear` for nobody to be asked.
namespace evidence {

inline constexpr int certain = 300;     ///< The user has said so, or the times fit no other reading.
inline constexpr int headers = 80;      ///< They say "Departure".
inline constexpr int terminals = 50;    ///< It has the places that the user has named.
inline constexpr int corner = 40;       ///< A header says what the labels are.
inline constexpr int ownDirection = 40; ///< Each record says where it runs.
inline constexpr int places = 30;       ///< The labels read like names of places.
inline constexpr int mirror = 30;       ///< Read so, some table is the way back of another.
inline constexpr int hint = 20;         ///< It explains something that the others leave over.
inline constexpr int neighbours = 12;   ///< Other tables of the sheet clearly have this shape.
inline constexpr int clear = 10;
inline constexpr int tieBreak = 3;

} // namespace evidence

/// One way to read a table.
struct Proposal {
    Shape shape;
    int points = 0;                     ///< From its headers. The judge adds the rest.
    std::vector<Section> sections = {}; ///< Without titles or directions.
    double unexplained = 0;             ///< The share of the table's times that it has no use for.
    std::vector<std::pair<Position, Fate>> accounts =
        {};               ///< Cells of the file that its sections do not read.
    Problems doubts = {}; ///< With no sections, the cause why the table cannot be read.
    Problems remarks = {};
};

/// All that was proposed for one table.
struct Contest {
    SheetId sheet;
    FilePlace place;
    Span rows;
    int top; ///< The first row of its titles.
    std::vector<Proposal> proposals;

    /// After the judge.
    Proposal& winner() { return proposals.front(); }
};

} // namespace homeward
