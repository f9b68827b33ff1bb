#pragma once

/// Bounds on what is planned, far above real companies. docs/limits.md lists them.
namespace homeward::limits {

inline constexpr int departures = 10'000;
inline constexpr int places = 300;
inline constexpr int depots = 26;           ///< Each has a letter for its numbered crews.
inline constexpr int lines = 1'000;         ///< With loops and one-way routes.
inline constexpr int companyRuns = 100'000; ///< In one roster.
inline constexpr int companyRunsADay = 5'000;
inline constexpr int tripsForDuties = 5'000; ///< In one service day.
inline constexpr int rosterDays = 366;
inline constexpr int rosterRoundTrips = 50'000;

} // namespace homeward::limits
