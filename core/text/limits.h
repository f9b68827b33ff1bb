#pragma once

#include "network/limits.h"

#include <cstddef>
#include <cstdint>

/// Bounds on input, far above real files, so that a damaged or hostile one is refused instead of exhausting
/// the machine. docs/limits.md lists them.
namespace homeward::limits {

inline constexpr std::int64_t megabyte = std::int64_t{1024} * 1024;

inline constexpr int matrixSide = 10'000;
inline constexpr std::int64_t fileBytes = 64 * megabyte;
inline constexpr std::int64_t unpackedBytes = 64 * megabyte;
inline constexpr int cells = 1'000'000;
inline constexpr int cellCharacters = 32'767;
inline constexpr int sheets = 500;
inline constexpr int tables = 2'000;
inline constexpr int xmlNesting = 64;
inline constexpr std::int64_t feedBytes = 8'192 * megabyte;
inline constexpr int feedRows = 2'000'000;    ///< Of the tables that are kept in memory.
inline constexpr int feedTrips = 200'000;     ///< Each way, over all the feed's dates.
inline constexpr int feedCalls = 500'000;     ///< That a project takes from a feed: about 15 MB of its file.
inline constexpr int feedYears = 10;          ///< On either side of the week that is chosen.
inline constexpr std::size_t problems = 100;  ///< A reader of lists stops after so many.
inline constexpr int storedLegs = 10'000'000; ///< In all of a project's rosters.
inline constexpr int firstYear = 1900;        ///< An earlier one is a slip, such as 0027 for 2027.
inline constexpr int holidays = 20'000;

} // namespace homeward::limits
