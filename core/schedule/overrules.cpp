#include "schedule/overrules.h"

namespace homeward {
namespace {

bool drives(const NamedRoundTrip& named, Terminal from, TripDay trip) {
    return named.passenger != from && overlap(named.trips[from], trip);
}

} // namespace

NamedRoundTrip nameRoundTrip(const RoundTrip& trip, const Departures& departures) {
    return {{departures.nameOf(Terminal::A, trip.pair.a), departures.nameOf(Terminal::B, trip.pair.b)},
            trip.depot,
            trip.passenger};
}

void Overrules::pin(const NamedRoundTrip& named) {
    for (const Terminal from : terminals) {
        if (named.passenger != from) {
            unpin(from, named.trips[from]);
            std::erase_if(depotPins, [&](const DepotPin& old) {
                return overlap(old.trip, named.trips[from]) && old.depot != named.depot;
            });
        }
    }
    std::erase_if(bans, [&](const Ban& old) { return overlap(old.trips, named.trips); });
    pins.push_back(named);
}

void Overrules::pinDepot(const DepotPin& depotPin) {
    std::erase_if(pins, [&](const NamedRoundTrip& old) {
        return drives(old, depotPin.from, depotPin.trip) && old.depot != depotPin.depot;
    });
    std::erase_if(depotPins, [&](const DepotPin& old) { return overlap(old.trip, depotPin.trip); });
    depotPins.push_back(depotPin);
}

void Overrules::ban(const Ban& pair) {
    std::erase_if(pins, [&](const NamedRoundTrip& old) { return overlap(old.trips, pair.trips); });
    std::erase(bans, pair);
    bans.push_back(pair);
}

void Overrules::unpin(Terminal from, TripDay trip) {
    std::erase_if(pins, [&](const NamedRoundTrip& old) { return drives(old, from, trip); });
}

void Overrules::forget(TripId trip) {
    const auto names = [&](const auto& old) { return old.trips.a.trip == trip || old.trips.b.trip == trip; };
    std::erase_if(pins, names);
    std::erase_if(bans, names);
    std::erase_if(depotPins, [&](const DepotPin& old) { return old.trip.trip == trip; });
}

} // namespace homeward
