#pragma once

#include "assignment/watch.h"
#include "pairing/itinerary.h"

namespace homeward {

/// The runs of one round trip, as rising places in a list of runs.
using Chain = std::vector<int>;

/// What it costs one crew to drive some of a list of runs.
class ChainCosts {
public:
    using Cost = long long;

    /// More than any round trip costs.
    static constexpr Cost stranded = 1'000'000'000;

    /// A minute of riding or transfer weighs as much as this many of time away. Counting those minutes alone
    /// would keep a crew out overnight to save five of them.
    static constexpr Cost idleWeight = 20;

    struct Priced {
        Cost cost = 0;
        std::optional<DepotId> depot = {}; ///< Nothing if there is no lawful round trip.
        Minutes away{};
    };

    /// `runs` are by departure. The arguments must outlive it.
    ChainCosts(const DatedCompany& company, const Itineraries& itineraries, std::span<const Run* const> runs);

    int count() const { return static_cast<int>(runs_.size()); }
    const Run& run(int index) const { return *runs_[index]; }

    /// The transfer between two runs, or nothing if one crew cannot drive the second after the first.
    Limit link(int first, int second) const;

    /// A quick figure that judges no rule but the layover. Nothing if the chain cannot be worked in time.
    std::optional<Cost> estimate(std::span<const int> chain, Limit longest) const;

    /// From the best depot that gives a lawful round trip.
    Priced price(std::span<const int> chain, Limit longest) const;

    /// With rides in place of its transfers, if that costs no more.
    DatedRoundTrip roundTripOf(std::span<const int> chain, DepotId depot, Limit longest) const;

private:
    std::optional<Minutes> linksOf(std::span<const int> chain) const;
    std::optional<Cost> estimate(std::span<const int> chain, Minutes links, PlaceId home,
                                 Limit longest) const;
    std::vector<const Run*> runsOf(std::span<const int> chain) const;
    Cost costOf(const DatedRoundTrip& roundTrip) const;

    const DatedCompany& company_;
    const Itineraries& itineraries_;
    std::span<const Run* const> runs_;
    std::vector<DepotId> depots_;
};

} // namespace homeward
