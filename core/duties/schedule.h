#pragma once

#include "duties/day_plan.h"
#include "duties/service_day.h"

namespace homeward::duties {

inline constexpr int noBlock = -1;

/// A part of a trip, an empty run or a transfer.
struct Leg : DatedLeg {
    int block = noBlock; ///< Its index.
    int run = -1;        ///< The index in the day's runs of the trip that it is, leads to or follows.
    Part part = {};      ///< The same.

    bool isTrip() const { return kind == Kind::Drive; }

    Minutes length() const { return arrives - departs; }

    bool operator==(const Leg&) const = default;
};

struct Block {
    std::string name;
    std::vector<Leg> legs = {};
};

struct Duty {
    std::string name;
    DepotId depot{};
    std::vector<Leg> legs = {};
    bool isLocked = false;
    bool hasNightAway = false;

    Interval time(const Rules& rules) const {
        return {legs.front().departs - rules.signOn, legs.back().arrives + rules.signOff};
    }
};

/// One day's blocks and duties, leg by leg.
struct Schedule {
    std::vector<Block> blocks;
    std::vector<Duty> duties; ///< By sign-on.

    /// Work that has a bus and no crew, each stretch as the duty that it would be by itself.
    std::vector<Duty> uncovered = {};

    /// The runs that no depot can reach, by index. They have no bus either.
    std::vector<int> unreached = {};
};

/// Whether the plan has each of the day's parts once in a block and once in a duty, and each bus has the time
/// for its steps. One that is made or mended for the day does.
bool fits(const DayPlan& plan, const ServiceDay& day);

/// The plan must fit the day.
Schedule scheduleOf(const ServiceDay& day, const DayPlan& plan);

/// With the parts of a trip that follow each other as one leg.
std::vector<Leg> withWholeTrips(std::span<const Leg> legs);

} // namespace homeward::duties
