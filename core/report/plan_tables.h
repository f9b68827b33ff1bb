#pragma once

#include "formats/csv_writer.h"
#include "schedule/plan.h"

namespace homeward {

/// "27 h 25" for people, or "27:25" for spreadsheets.
using LengthFormat = QString (*)(Minutes);

enum class RoundTripColumn {
    Label,
    Depot,
    Out,
    OutDeparts,
    OutArrives,
    Layover,
    Back,
    BackDeparts,
    BackArrives,
    Away,
    Notes
};
inline constexpr int roundTripColumnCount = 11;

QStringList roundTripHeader();
QStringList roundTripCells(const Solution& solution, int roundTrip, LengthFormat length);

/// A matrix is named by its depot, and β⁰ by none.
using WhichMatrix = std::optional<Terminal>;
inline constexpr std::array<WhichMatrix, 3> allMatrices{Terminal::A, Terminal::B, std::nullopt};

RoundTrip matrixCell(const Betas& betas, WhichMatrix which, Pair pair);
QString matrixTitle(const Solution& solution, WhichMatrix which);

/// With the departures as the heads of rows and columns. Row -1 is the header.
QStringList matrixRow(const Solution& solution, WhichMatrix which, int row);

/// With no plan, only the header.
void writeRoundTripsCsv(const Solution& solution, QIODevice& device, CsvStyle style);

/// The three matrices, one under the other.
void writeMatricesCsv(const Solution& solution, QIODevice& device, CsvStyle style, const Watch& watch = {});

} // namespace homeward
