#pragma once

#include "schedule/departures.h"

#include <bit>
#include <optional>

namespace homeward {

/// What can forbid a round trip.
enum class Obstacle { MaxLayover, MaxAway, Depot, Ban, DepotPin, Pin };

inline constexpr std::array allObstacles{Obstacle::MaxLayover, Obstacle::MaxAway,  Obstacle::Depot,
                                         Obstacle::Ban,        Obstacle::DepotPin, Obstacle::Pin};

class Obstacles {
public:
    constexpr void addIf(bool applies, Obstacle obstacle) { bits_ |= applies ? bit(obstacle) : 0U; }
    constexpr bool has(Obstacle obstacle) const { return (bits_ & bit(obstacle)) != 0; }
    constexpr int count() const { return std::popcount(bits_); }
    constexpr auto operator<=>(const Obstacles&) const = default;

private:
    static constexpr unsigned bit(Obstacle obstacle) { return 1U << static_cast<unsigned>(obstacle); }

    unsigned bits_ = 0;
};

/// A departure out and a departure back, as one crew would work them.
struct RoundTrip {
    Pair pair;
    Terminal depot = Terminal::A;
    std::optional<Terminal> passenger; ///< The direction in which the crew only rides, if any.
    Minutes layover{};
    Minutes away{};
    bool sleepsOver = false;
    Obstacles obstacles;

    bool isAllowed() const { return obstacles.count() == 0; }
    bool drives(Terminal from) const { return passenger != from; }
    bool operator==(const RoundTrip&) const = default;
};

/// A leg of a round trip on A's clock. The way out departs within the period, and later times count on past
/// it.
struct Leg {
    Terminal from = Terminal::A;
    int departure = 0;
    Minutes departs{};
    Minutes arrives{};
    bool passenger = false;
};

struct Legs {
    Leg out;
    Leg back;
};

inline Legs legsOf(const RoundTrip& trip, const Departures& departures) {
    const auto leg = [&](Terminal from, Minutes departs) {
        const int index = trip.pair[from];
        return Leg{from, index, departs, departs + departures.at(from, index).duration, !trip.drives(from)};
    };
    const Leg out = leg(trip.depot, departures.at(trip.depot, trip.pair[trip.depot]).departs);
    return {out, leg(other(trip.depot), out.arrives + trip.layover)};
}

} // namespace homeward
