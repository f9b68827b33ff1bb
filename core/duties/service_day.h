#pragma once

#include "labour/rule_set.h"
#include "network/travel_times.h"

namespace homeward::duties {

/// A company's choices for its duties, besides the rules.
struct Settings {
    /// Where crews may change, besides the depots. Nothing means every place.
    std::optional<std::set<PlaceId>> reliefs = {};

    /// Where a free gap may be a meal or unpaid, besides the depots. Nothing means every relief place.
    std::optional<std::set<PlaceId>> breakPlaces = {};

    bool keepsBlocks = false; ///< The trips of a block that the timetable gives stay together and in order.
    bool keepsDuties = false;
    bool isByRoundTrips = false; ///< The paper pairs every line.

    bool operator==(const Settings&) const = default;
};

struct DayCall {
    std::string name;
    std::optional<PlaceId> place; ///< Nothing for a stop that is none of the company's places.
    Moment at{};

    bool operator==(const DayCall&) const = default;
};

/// A run, with what its timetable says besides its times.
struct DayRun {
    DatedLeg leg;

    std::vector<DayCall> calls = {};
    std::string block = {};
    std::vector<std::string> duties = {}; ///< The present ones, in the order in which they drive it.

    /// The trip that its crew and its bus run next, where the paper has paired the two.
    std::optional<TripId> pairedWith = {};

    bool operator==(const DayRun&) const = default;
};

/// All that decides one day's blocks and duties.
struct ServiceDay {
    Date date{};
    Network network;
    TravelTimes travel;
    labour::RuleSet rules;
    Settings settings = {};
    std::vector<DayRun> runs = {}; ///< By departure. No trip has two.

    /// The paper's round trips with a night away that leave on this day. Each is a duty by itself.
    std::vector<DatedRoundTrip> nightsAway = {};

    /// What the search adds for each duty of a depot that is short of crews. It is no part of a day's cost.
    std::map<DepotId, Minutes> surcharges = {};

    /// The midnight that begins the date.
    Moment origin() const { return network.startOf(date); }

    std::optional<DepotId> depotAt(PlaceId place) const;
    bool isRelief(PlaceId place) const;
    bool isBreakPlace(PlaceId place) const;

    /// Whether a bus may stand there for so long without a crew.
    bool mayLeaveBus(PlaceId place, Minutes stand) const;

    /// The law of a single shift. An allowance that is counted over a week is not taken, and without a limit
    /// of its own a shift must leave the rest within 24 hours.
    labour::RuleSet rulesOfADuty() const;

    /// That a bus needs after a trip.
    Minutes layoverAfter(const DatedLeg& trip) const;

    /// A run, cut at the relief places among its calls. If it is cut, breaks without a time count as driving.
    std::vector<DatedLeg> partsOf(const DayRun& run) const;

    /// Pairs of runs, by index, that the timetable gives to one block and that overlap.
    std::vector<std::pair<int, int>> overlapsInBlocks() const;
};

} // namespace homeward::duties
