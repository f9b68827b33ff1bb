#include "schedule/departures.h"

#include "schedule/breaks.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <unordered_set>

namespace homeward {
namespace {

void validate(const Line& line) {
    const auto inRange = [](Minutes time) { return time >= Minutes(0) && time <= longestTime; };
    std::unordered_set<TripId> ids;
    for (const Terminal from : terminals) {
        if (line.trips[from].empty()) {
            throw std::invalid_argument("each direction needs a trip");
        }
        for (const Trip& trip : line.trips[from]) {
            if (!inRange(trip.departs) || !inRange(trip.arrives) || trip.days.empty() ||
                tripDuration(line, from, trip) == Minutes(0)) {
                throw std::invalid_argument("trip " + trip.name +
                                            " needs a day, a length and times in range");
            }
            if (!Journey{tripDuration(line, from, trip), trip.breaks, trip.placedBreaks}.isInOrder()) {
                throw std::invalid_argument("the breaks of trip " + trip.name +
                                            " must be shorter than it, and within it");
            }
            if (!ids.insert(trip.id).second) {
                throw std::invalid_argument("trip " + trip.name + " has the id of another trip");
            }
        }
    }
}

Minutes periodOf(const Line& line) {
    const auto isDaily = [](const Trip& trip) { return trip.days.isDaily(); };
    return std::ranges::all_of(line.trips.a, isDaily) && std::ranges::all_of(line.trips.b, isDaily) ? oneDay
                                                                                                    : oneWeek;
}

} // namespace

Departures::Departures(const Line& line) : period_(periodOf(line)) {
    validate(line);
    for (const Terminal terminal : terminals) {
        auto& list = departures_[terminal];
        for (int index = 0; const Trip& trip : line.trips[terminal]) {
            const Minutes onClockA = trip.departs - clockOffset(terminal, line.bAhead);
            for (int day = 0; day < period_ / oneDay; ++day) {
                if (trip.days.has(day)) {
                    list.push_back({trip.id, index, day, wrap(day * oneDay + onClockA, period_),
                                    tripDuration(line, terminal, trip), trip.breaks,
                                    clockOffset(terminal, line.bAhead), trip.placedBreaks});
                }
            }
            ++index;
        }
        byTrip_[terminal].resize(list.size());
        std::iota(byTrip_[terminal].begin(), byTrip_[terminal].end(), 0);
        std::ranges::sort(byTrip_[terminal], {},
                          [&](int index) { return std::pair(list[index].trip, index); });
    }
}

std::optional<Terminal> Departures::surplusSide() const {
    if (surplus() == 0) {
        return std::nullopt;
    }
    return count(Terminal::A) > count(Terminal::B) ? Terminal::A : Terminal::B;
}

int Departures::surplus() const {
    return std::abs(count(Terminal::A) - count(Terminal::B));
}

std::vector<int> Departures::find(Terminal terminal, TripDay wanted) const {
    const auto tripOf = [&](int index) { return at(terminal, index).trip; };
    std::vector<int> found;
    for (const int index : std::ranges::equal_range(byTrip_[terminal], wanted.trip, {}, tripOf)) {
        if (!isWeekly() || !wanted.day || *wanted.day == at(terminal, index).day) {
            found.push_back(index);
        }
    }
    return found;
}

TripDay Departures::nameOf(Terminal terminal, int index) const {
    const Departure& departure = at(terminal, index);
    return {departure.trip, isWeekly() ? std::optional(departure.day) : std::nullopt};
}

void Departures::shift(Terminal terminal, TripId trip, Minutes by) {
    for (const int index : find(terminal, {trip, std::nullopt})) {
        Minutes& departs = departures_[terminal][index].departs;
        departs = wrap(departs + by, period_);
    }
}

} // namespace homeward
