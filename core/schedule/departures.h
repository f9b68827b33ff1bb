#pragma once

#include "schedule/line.h"

#include <optional>
#include <vector>

namespace homeward {

/// One run of a trip in the period.
struct Departure {
    TripId trip{};
    int tripIndex = 0; ///< Its place in the line's timetable.
    int day = 0;       ///< The weekday that the timetable lists; 0 if the period is a day.
    Minutes departs{}; ///< Within the period, on A's clock.
    Minutes duration{};
    Minutes breaks{};
    Minutes clockAhead{}; ///< Of its own terminal, against A's.
    std::vector<PlacedBreak> placedBreaks = {};
};

/// Names departures in a way that outlives edits to the timetable.
struct TripDay {
    TripId trip{};
    std::optional<int> day; ///< Nothing stands for all the trip's days.

    bool operator==(const TripDay&) const = default;
};

/// One cell of the matrices: `a` is the row, an A→B departure, and `b` the column.
using Pair = ByTerminal<int>;

constexpr Pair pairOf(Terminal from, int departure, int partner) {
    return from == Terminal::A ? Pair{departure, partner} : Pair{partner, departure};
}

/// A line written out over its period, in timetable order and then by day.
class Departures {
public:
    /// Throws std::invalid_argument if a direction has no trip, an id repeats, or a trip has no length, no
    /// day, no time left beside its breaks, or a time outside 0 to longestTime.
    explicit Departures(const Line& line);

    Minutes period() const { return period_; }
    bool isWeekly() const { return period_ == oneWeek; }

    const std::vector<Departure>& from(Terminal terminal) const { return departures_[terminal]; }
    const Departure& at(Terminal terminal, int index) const { return departures_[terminal][index]; }
    int count(Terminal terminal) const { return static_cast<int>(departures_[terminal].size()); }

    /// The direction with more departures, if there is one, and by how many.
    std::optional<Terminal> surplusSide() const;
    int surplus() const;

    /// Empty if the trip does not leave `terminal`, or not on that day. In a daily period any day will do.
    std::vector<int> find(Terminal terminal, TripDay wanted) const;
    TripDay nameOf(Terminal terminal, int index) const;

    /// Moves all the runs of a trip, keeping their places in the list.
    void shift(Terminal terminal, TripId trip, Minutes by);

private:
    Minutes period_;
    ByTerminal<std::vector<Departure>> departures_;
    ByTerminal<std::vector<int>> byTrip_; ///< Indices, sorted by trip id.
};

} // namespace homeward
