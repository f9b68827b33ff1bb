#pragma once

#include "project/trip_row.h"
#include "schedule/overrules.h"

namespace homeward {

/// Stays with a line when others come and go.
enum class LineId : int {};

/// The trips from one place to another.
struct Direction {
    PlaceId from{};
    PlaceId to{};
    Timetable trips = {};

    /// -1 if the trip does not run this way.
    qsizetype indexOf(TripId trip) const {
        const auto found = std::ranges::find(trips, trip, &TripRow::id);
        return found == trips.end() ? -1 : found - trips.begin();
    }

    bool operator==(const Direction&) const = default;
};

struct DirectionId {
    LineId line{};
    PlaceId from{};

    auto operator<=>(const DirectionId&) const = default;
};

/// The trips between two places. They may run one way only. A loop has the same place at both ends, and all
/// its trips run out.
struct ProjectLine {
    static ProjectLine between(LineId id, PlaceId first, PlaceId second) {
        return {id, {{{first, second}, {second, first}}}};
    }

    LineId id{};
    std::array<Direction, 2> directions;
    Overrules overrules = {};

    /// Of the last plan. They break ties, so the same plan comes back.
    std::vector<NamedRoundTrip> pairs = {};

    const Direction& out() const { return directions.front(); }
    const Direction& back() const { return directions.back(); }
    Ends ends() const { return {out().from, out().to}; }
    qsizetype tripCount() const { return out().trips.size() + back().trips.size(); }
    bool isLoop() const { return out().from == out().to; }
    bool isEmpty() const { return tripCount() == 0; }
    bool operator==(const ProjectLine&) const = default;
};

} // namespace homeward
