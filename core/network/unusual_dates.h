#pragma once

#include "network/runs.h"

namespace homeward {

/// Why a date differs from the usual week. The lists hold the names of trips.
struct UnusualDate {
    std::optional<Holiday> holiday = {};
    std::vector<std::string> cancelled = {};
    std::vector<std::string> added = {};
    std::vector<std::string> beginning = {}; ///< Their season begins on it.
    std::vector<std::string> ended = {};     ///< Their season ended the day before.
    bool clocksChange = false;

    /// By their names, when those trips depart: on this date if they run on it. A name may hold an older
    /// time.
    std::map<std::string, Minutes> departures = {};

    /// Of the round trips that leave on it, those that the usual plan does not have.
    int otherRoundTrips = 0;

    bool operator==(const UnusualDate&) const = default;
};

using UnusualDates = std::map<Date, UnusualDate>;

/// All that the timetable alone can tell, and so nothing of clocks and round trips.
UnusualDates unusualDates(std::span<const ScheduledTrip> trips, const Holidays& holidays, DateRange dates);

} // namespace homeward
