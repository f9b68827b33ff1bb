#pragma once

#include "network/dated_round_trip.h"

#include <array>
#include <map>
#include <memory>

namespace homeward::roster {

// What really happened, as a layer over a roster. It changes no plan, and says nothing of who works.

/// What calendars know a round trip by. It is all zeros until the roster is stored.
using EventId = std::array<char, 16>;
inline constexpr EventId noEvent{};

/// A run as it was planned. It is the same for all who drive a part of it or ride on it.
struct RunId {
    Moment departs{};
    PlaceId from{};
    std::string name;

    static RunId of(const DatedLeg& leg) {
        return {leg.tripTime().begins, leg.restOfTrip ? leg.restOfTrip->from : leg.from, leg.name};
    }

    auto operator<=>(const RunId&) const = default;
};

struct RunFact {
    Minutes leftLate{};
    Minutes arrivedLate{};
    std::string note = {};

    bool operator==(const RunFact&) const = default;
};

struct LegId {
    EventId event{};
    int leg = 0;

    auto operator<=>(const LegId&) const = default;
};

/// A shift's first leg has all but the sign-off, which is with its last.
struct ShiftFact {
    std::optional<Moment> signOn = {};
    std::optional<Moment> signOff = {};
    bool isTicked = false; ///< On the signing-on list.
    std::string note = {};

    bool operator==(const ShiftFact&) const = default;
};

/// A block by its date and its key. See BusWork.
using BlockId = std::pair<Date, std::string>;

struct Facts {
    std::map<RunId, RunFact> runs;
    std::map<LegId, ShiftFact> shifts;
    /// For a breach, by its round trip and the key of its rule.
    std::map<std::pair<EventId, std::string>, std::string> reasons;
    std::map<BlockId, std::string> buses; ///< Those that were chosen by hand, and all of a closed roster.

    // An empty one where nothing is recorded.
    RunFact of(const DatedLeg& planned) const;
    ShiftFact of(LegId leg) const { return shifts.contains(leg) ? shifts.at(leg) : ShiftFact(); }

    /// Gains those of the others that it lacks.
    void add(Facts others);

    bool operator==(const Facts&) const = default;
};

/// When a crew is free of the runs before a leg, as far as their real times are known, if that is after the
/// leg has left.
std::optional<Moment> missedUntil(const DatedRoundTrip& planned, const DatedLeg& leg, const Facts& facts);

/// The same legs at their real times, or null if it went as planned. A transfer waits for a late crew, and a
/// run does not.
std::shared_ptr<const DatedRoundTrip> asWorked(const DatedRoundTrip& planned, const EventId& event,
                                               const Facts& facts, const Rules& rules);

} // namespace homeward::roster
