#pragma once

#include "schedule/week.h"

#include <array>
#include <string>
#include <vector>

namespace homeward {

/// A terminal also names its depot, and the direction that leaves it: `from == A` is A→B.
enum class Terminal { A, B };

inline constexpr std::array terminals{Terminal::A, Terminal::B};

constexpr Terminal other(Terminal terminal) {
    return terminal == Terminal::A ? Terminal::B : Terminal::A;
}

template <typename T>
struct ByTerminal {
    T a{};
    T b{};

    constexpr T& operator[](Terminal terminal) { return terminal == Terminal::A ? a : b; }
    constexpr const T& operator[](Terminal terminal) const { return terminal == Terminal::A ? a : b; }
    bool operator==(const ByTerminal&) const = default;
};

/// Stays with a trip through edits, and is unique in its line. Names are not: two trips may share one.
enum class TripId : int {};

/// A break on a trip's way whose time is known.
struct PlacedBreak {
    Minutes after{}; ///< The departure.
    Minutes length{};
    std::string place = {}; ///< Empty if it is not known.

    bool operator==(const PlacedBreak&) const = default;
};

/// Times are as a timetable writes them: on their own terminal's clock, from the midnight that begins the
/// listed day. They may pass 24:00.
struct Trip {
    TripId id{};
    std::string name;
    Minutes departs{};
    Minutes arrives{};
    Weekdays days = Weekdays::daily();
    Minutes breaks{}; ///< On the way. They are no driving, and must be shorter than the trip.

    /// Empty, or all the breaks: in order, with driving around each, and adding up to `breaks`.
    std::vector<PlacedBreak> placedBreaks = {};

    bool operator==(const Trip&) const = default;
};

struct Line {
    ByTerminal<std::string> names{"A", "B"};
    ByTerminal<std::vector<Trip>> trips;
    Minutes bAhead{}; ///< B's clock less A's.

    bool operator==(const Line&) const = default;
};

/// How far the clock of `terminal` is ahead of A's.
constexpr Minutes clockOffset(Terminal terminal, Minutes bAhead) {
    return terminal == Terminal::B ? bAhead : Minutes(0);
}

/// An arrival earlier than the departure is on the next day. Zero means that the trip is in error.
Minutes tripDuration(Minutes departs, Minutes arrives, Terminal from, Minutes bAhead);

/// The arrival as a timetable would write it, which names its day only if it must. tripDuration() undoes
/// this.
Minutes arrivalAfter(Minutes departs, Minutes duration, Terminal from, Minutes bAhead);

inline Minutes tripDuration(const Line& line, Terminal from, const Trip& trip) {
    return tripDuration(trip.departs, trip.arrives, from, line.bAhead);
}

} // namespace homeward
