#pragma once

#include "schedule/round_trip.h"

#include <vector>

namespace homeward {

/// A round trip by the names of its trips, so that it outlives edits. Where the names leave the day open and
/// the period is a week, it stands for each run out with its first connection back.
struct NamedRoundTrip {
    ByTerminal<TripDay> trips;
    Terminal depot = Terminal::A;
    std::optional<Terminal> passenger;

    bool operator==(const NamedRoundTrip&) const = default;
};

NamedRoundTrip nameRoundTrip(const RoundTrip& trip, const Departures& departures);

/// The crew that drives this departure belongs to `depot`.
struct DepotPin {
    Terminal from = Terminal::A;
    TripDay trip;
    Terminal depot = Terminal::A;

    bool operator==(const DepotPin&) const = default;
};

/// No crew of either depot works these two together, not even as passengers.
struct Ban {
    ByTerminal<TripDay> trips;

    bool operator==(const Ban&) const = default;
};

/// What the dispatcher has decided. The plan is optimal under it.
struct Overrules {
    std::vector<NamedRoundTrip> pins;
    std::vector<DepotPin> depotPins;
    std::vector<Ban> bans;

    int count() const { return static_cast<int>(pins.size() + depotPins.size() + bans.size()); }

    // The newest decision wins: each of these first withdraws those that it contradicts.
    void pin(const NamedRoundTrip& named);
    void pinDepot(const DepotPin& depotPin);
    void ban(const Ban& pair);

    /// Withdraws the pins that say who drives this departure.
    void unpin(Terminal from, TripDay trip);

    /// Withdraws all that names a trip.
    void forget(TripId trip);

    bool operator==(const Overrules&) const = default;
};

/// Whether two names share a departure.
constexpr bool overlap(TripDay x, TripDay y) {
    return x.trip == y.trip && (!x.day || !y.day || x.day == y.day);
}

constexpr bool overlap(const ByTerminal<TripDay>& x, const ByTerminal<TripDay>& y) {
    return overlap(x.a, y.a) && overlap(x.b, y.b);
}

/// A pin that cannot be honoured. It stays in force for later edits, and the plan is made without it.
struct PinFault {
    enum class Cause {
        Forbidden,  ///< See `roundTrip.obstacles`.
        NotRunning, ///< A trip does not run on the pinned day.
        NoRide,     ///< No crew is left over to ride in that direction.
    };

    bool isDepotPin = false;
    int index = 0; ///< In `pins` or `depotPins`.
    Cause cause = Cause::Forbidden;
    RoundTrip roundTrip = {};

    bool operator==(const PinFault&) const = default;
};

} // namespace homeward
