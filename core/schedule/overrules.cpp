#include "schedule/overrules.h"

namespace homeward {
namespace {

bool drives(const Pairing& pairing, Terminal from, TripDay trip) {
    return pairing.passenger != from && overlap(pairing.trips[from], trip);
}

} // namespace

Pairing pairingOf(const RoundTrip& trip, const Departures& departures) {
    return {{departures.nameOf(Terminal::A, trip.pair.a), departures.nameOf(Terminal::B, trip.pair.b)},
            trip.depot,
            trip.passenger};
}

void Overrules::pin(const Pairing& pairing) {
    for (const Terminal from : terminals) {
        if (pairing.passenger != from) {
            unpin(from, pairing.trips[from]);
            std::erase_if(depotPins, [&](const DepotPin& old) {
                return overlap(old.trip, pairing.trips[from]) && old.depot != pairing.depot;
            });
        }
    }
    std::erase_if(bans, [&](const Ban& old) { return overlap(old.trips, pairing.trips); });
    pins.push_back(pairing);
}

void Overrules::pinDepot(const DepotPin& depotPin) {
    std::erase_if(pins, [&](const Pairing& old) {
        return drives(old, depotPin.from, depotPin.trip) && old.depot != depotPin.depot;
    });
    std::erase_if(depotPins, [&](const DepotPin& old) { return overlap(old.trip, depotPin.trip); });
    depotPins.push_back(depotPin);
}

void Overrules::ban(const Ban& pair) {
    std::erase_if(pins, [&](const Pairing& old) { return overlap(old.trips, pair.trips); });
    std::erase(bans, pair);
    bans.push_back(pair);
}

void Overrules::unpin(Terminal from, TripDay trip) {
    std::erase_if(pins, [&](const Pairing& old) { return drives(old, from, trip); });
}

void Overrules::forget(TripId trip) {
    const auto names = [&](const auto& old) { return old.trips.a.trip == trip || old.trips.b.trip == trip; };
    std::erase_if(pins, names);
    std::erase_if(bans, names);
    std::erase_if(depotPins, [&](const DepotPin& old) { return old.trip.trip == trip; });
}

} // namespace homeward
