#pragma once

#include "formats/table.h"
#include "text/times.h"

namespace homeward {

/// How surely a cell is a time, before its column is known.
enum class TimeShape {
    None,
    Integer, ///< 630: as likely a trip's number.
    Decimal, ///< 6.30 or 6-30: could be a fare or a range.
    Clear,   ///< 6:30, or a time cell. Also 07:75, which is a time in error.
};

TimeShape timeShape(const Cell& cell);

/// "", "-", "|" and the like: the trip does not call here.
bool isSkipped(const Cell& cell);

/// The style of the bare numbers among these cells of one column, or nothing if they leave a doubt.
std::optional<NumberStyle> clockStyleOf(const std::vector<const Cell*>& cells);
std::optional<NumberStyle> lengthStyleOf(const std::vector<const Cell*>& cells, const QString& header);

} // namespace homeward
