#include "roster/changes.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace homeward::roster {

std::vector<std::optional<int>> sameRoundTrips(const Roster& old, const Roster& now) {
    using Key = std::tuple<Date, DepotId, TripId>;
    const auto keyOf = [](const Roster& roster, const DatedRoundTrip& roundTrip) {
        return Key(roster.dateOf(roundTrip), roundTrip.depot, roundTrip.firstDrive().trip);
    };
    std::multimap<Key, int> unclaimed;
    for (int index = 0; const RosteredRoundTrip& roundTrip : old.roundTrips) {
        unclaimed.emplace(keyOf(old, roundTrip), index++);
    }
    std::vector<std::optional<int>> same;
    for (const RosteredRoundTrip& roundTrip : now.roundTrips) {
        const auto [first, end] = unclaimed.equal_range(keyOf(now, roundTrip));
        same.push_back(first == end ? std::nullopt : std::optional(unclaimed.extract(first).mapped()));
    }
    return same;
}

std::vector<Change> changesBetween(const Roster& old, const Roster& repaired) {
    const auto timesOf = [](const DatedLeg& leg) { return Interval{leg.departs, leg.arrives}; };
    const std::vector<std::optional<int>> same = sameRoundTrips(old, repaired);
    std::vector<bool> isKept(old.roundTrips.size());
    std::vector<Change> changes;
    for (std::size_t index = 0; index < same.size(); ++index) {
        const RosteredRoundTrip& now = repaired.roundTrips[index];
        if (!same[index]) {
            changes.push_back({now, std::nullopt, now.crew});
            continue;
        }
        const RosteredRoundTrip& was = old.roundTrips[*same[index]];
        isKept[*same[index]] = true;
        const bool isRetimed = !std::ranges::equal(was.legs, now.legs, {}, timesOf, timesOf);
        if (isRetimed || was.crew != now.crew) {
            changes.push_back({now, was.crew, now.crew, isRetimed});
        }
    }
    for (std::size_t index = 0; index < isKept.size(); ++index) {
        if (!isKept[index]) {
            changes.push_back({old.roundTrips[index], old.roundTrips[index].crew, std::nullopt});
        }
    }
    std::ranges::stable_sort(changes, {}, [](const Change& change) { return change.roundTrip.departs(); });
    return changes;
}

} // namespace homeward::roster
