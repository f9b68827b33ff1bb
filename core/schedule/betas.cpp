#include "schedule/betas.h"

#include "schedule/away_row.h"

#include <algorithm>
#include <stdexcept>

namespace homeward {
namespace {

using assignment::Cost;
using assignment::forbidden;

const Rules& validated(const Rules& rules) {
    for (const Limit value : std::initializer_list<Limit>{
             rules.minLayover, rules.maxLayover, rules.maxAway, rules.signOn, rules.signOff, rules.maxShift,
             rules.maxDriving, rules.rest, rules.maxUnbrokenDriving, rules.minBreak, rules.maxNightWork,
             rules.nightStarts, rules.nightEnds}) {
        if (value && (*value < Minutes(0) || *value > longestTime)) {
            throw std::invalid_argument("a rule is outside 0:00 to 999:59");
        }
    }
    return rules;
}

} // namespace

Betas::Betas(Departures departures, const Rules& rules, const Overrules& overrules)
    : departures_(std::move(departures)), rules_(validated(rules)), formula_(rules_, departures_.period()) {
    for (const Terminal terminal : terminals) {
        legs_[terminal] = AwayFormula::Legs(departures_.count(terminal));
        for (int index = 0; index < departures_.count(terminal); ++index) {
            legs_[terminal].set(index, formula_.leg(departures_.at(terminal, index)));
        }
    }
    apply(overrules);
}

Betas::Betas(const Betas& before, Terminal from, TripId trip, Minutes shift, const Overrules& overrules)
    : departures_(before.departures_), rules_(before.rules_), formula_(before.formula_), legs_(before.legs_) {
    departures_.shift(from, trip, shift);
    for (const int index : departures_.find(from, {trip, std::nullopt})) {
        legs_[from].set(index, formula_.leg(departures_.at(from, index)));
    }
    apply(overrules);
}

void Betas::apply(const Overrules& overrules) {
    for (const Terminal terminal : terminals) {
        notes_[terminal].resize(departures_.count(terminal));
    }
    for (const Ban& ban : overrules.bans) {
        applyBan(ban);
    }
    for (int index = 0; index < std::ssize(overrules.depotPins); ++index) {
        applyDepotPin(overrules.depotPins[index], index);
    }
    for (int index = 0; index < std::ssize(overrules.pins); ++index) {
        applyPin(overrules.pins[index], index);
    }
}

void Betas::applyBan(const Ban& ban) {
    for (const int row : departures_.find(Terminal::A, ban.trips.a)) {
        for (const int column : departures_.find(Terminal::B, ban.trips.b)) {
            bans_.emplace(row, column);
            overruled_.a.insert(row);
        }
    }
}

void Betas::applyDepotPin(const DepotPin& pin, int index) {
    const std::vector<int> runs = departures_.find(pin.from, pin.trip);
    PinFault fault{true, index, runs.empty() ? PinFault::Cause::NotRunning : PinFault::Cause::Forbidden};
    fault.roundTrip.depot = pin.depot;
    fault.roundTrip.obstacles.addIf(rules_.depot == other(pin.depot), Obstacle::Depot);
    for (const int run : runs) {
        fault.roundTrip.obstacles.addIf(notes_[pin.from][run].depot == other(pin.depot), Obstacle::DepotPin);
    }
    if (runs.empty() || !fault.roundTrip.isAllowed()) {
        faults_.push_back(fault);
        return;
    }
    for (const int run : runs) {
        notes_[pin.from][run].depot = pin.depot;
        overruled_[pin.from].insert(run);
    }
}

void Betas::applyPin(const NamedRoundTrip& pin, int index) {
    const std::vector<Pair> cells = cellsOf(pin);
    if (cells.empty()) {
        faults_.push_back({false, index, PinFault::Cause::NotRunning});
    }
    for (const Pair cell : cells) {
        const RoundTrip trip = from(pin.depot, cell, pin.passenger);
        if (isPinned(trip)) {
            continue;
        }
        const bool rideIsSpare = pin.passenger && departures_.surplusSide() == other(*pin.passenger) &&
                                 pinnedRides_ < departures_.surplus();
        if (!trip.isAllowed() || (pin.passenger && !rideIsSpare)) {
            faults_.push_back({false, index,
                               trip.isAllowed() ? PinFault::Cause::NoRide : PinFault::Cause::Forbidden,
                               trip});
            continue;
        }
        for (const Terminal terminal : terminals) {
            if (trip.drives(terminal)) {
                notes_[terminal][cell[terminal]].pin = static_cast<int>(pinned_.size());
                overruled_[terminal].insert(cell[terminal]);
            }
        }
        pinnedRides_ += pin.passenger ? 1 : 0;
        pinned_.push_back(trip);
    }
}

std::vector<Pair> Betas::cellsOf(const NamedRoundTrip& named) const {
    const Terminal home = named.depot;
    const Terminal far = other(home);
    const std::vector<int> outs = departures_.find(home, named.trips[home]);
    const std::vector<int> backs = departures_.find(far, named.trips[far]);
    if (outs.empty() || backs.empty()) {
        return {};
    }
    const auto away = [&](int out, int back) {
        return formula_.timing(legs_[home][out], legs_[far][back]).away;
    };

    // Where the trips run on different days, several runs out meet one run back, and the nearest keeps it.
    std::vector<Pair> cells;
    for (const int out : outs) {
        const int back = std::ranges::min(backs, {}, [&](int run) { return away(out, run); });
        if (out == std::ranges::min(outs, {}, [&](int run) { return away(run, back); })) {
            cells.push_back(pairOf(home, out, back));
        }
    }
    return cells;
}

bool Betas::followsPin(const RoundTrip& trip, int pin) const {
    const RoundTrip& fixed = pinned_[pin];
    return fixed.pair == trip.pair && fixed.depot == trip.depot && fixed.passenger == trip.passenger;
}

bool Betas::isPinned(const RoundTrip& trip) const {
    const Terminal driven = trip.drives(Terminal::A) ? Terminal::A : Terminal::B;
    const std::optional<int> pin = notes_[driven][trip.pair[driven]].pin;
    return pin && followsPin(trip, *pin);
}

RoundTrip Betas::from(Terminal depot, Pair pair, std::optional<Terminal> passenger) const {
    const Terminal far = other(depot);
    const auto times = formula_.timing(legs_[depot][pair[depot]], legs_[far][pair[far]]);
    RoundTrip trip{pair, depot, passenger, Minutes(times.layover), Minutes(times.away), times.sleepsOver, {}};

    Obstacles& obstacles = trip.obstacles;
    obstacles.addIf(!within(trip.layover, rules_.maxLayover), Obstacle::MaxLayover);
    obstacles.addIf(!within(trip.away, rules_.maxAway), Obstacle::MaxAway);
    obstacles.addIf(rules_.depot == far, Obstacle::Depot);
    obstacles.addIf(isBanned(pair), Obstacle::Ban);
    for (const Terminal terminal : terminals) {
        if (trip.drives(terminal)) {
            const Note& note = notes_[terminal][pair[terminal]];
            obstacles.addIf(note.depot == far, Obstacle::DepotPin);
            obstacles.addIf(note.pin && !followsPin(trip, *note.pin), Obstacle::Pin);
        }
    }
    return trip;
}

RoundTrip Betas::best(Pair pair, std::optional<Terminal> passenger) const {
    const auto rank = [](const RoundTrip& trip) { return std::pair(trip.obstacles.count(), trip.away); };
    return std::ranges::min(from(Terminal::A, pair, passenger), from(Terminal::B, pair, passenger), {}, rank);
}

Cost Betas::cost(Pair pair, std::optional<Terminal> passenger) const {
    const RoundTrip trip = best(pair, passenger);
    return trip.isAllowed() ? static_cast<Cost>(trip.away.count()) : forbidden;
}

void Betas::costs(Terminal from, int departure, std::optional<Terminal> passenger,
                  std::span<Cost> cells) const {
    const auto overrule = [&](int partner) {
        cells[partner] = cost(pairOf(from, departure, partner), passenger);
    };
    if (overruled_[from].contains(departure)) {
        for (int partner = 0; partner < std::ssize(cells); ++partner) {
            overrule(partner);
        }
        return;
    }

    fillAwayRow({formula_, legs_[from][departure], rules_.depot != other(from), rules_.depot != from},
                legs_[other(from)], cells);
    std::ranges::for_each(overruled_[other(from)], overrule);
}

} // namespace homeward
