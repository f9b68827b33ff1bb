#pragma once

#include "labour/horizon.h"
#include "pairing/dated_company.h"

namespace homeward {

/// Makes round trips of given runs: it times the transfers to, between and from them so that the rules hold.
/// As in a plan, a round trip takes no allowance.
class Itineraries {
public:
    /// Whether a move goes by transfer unless the rules want a ride, or the other way round.
    enum class Prefers { Transfers, Rides };

    /// `runs` are all that a crew could ride, by departure. No round trip may leave before `firstDate` at its
    /// depot, and no ride or transfer before `now`. The company and the runs must outlive it.
    Itineraries(const DatedCompany& company, std::span<const Run> runs, std::optional<Date> firstDate,
                std::optional<Moment> now = {});

    /// Nothing if it finds no lawful way within `longest`. `driven` rise in time.
    std::optional<DatedRoundTrip> of(DepotId depot, std::span<const Run* const> driven, Limit longest,
                                     Prefers prefers = Prefers::Transfers) const;

    /// The same for one that has its first legs.
    std::optional<DatedRoundTrip> onFrom(const DatedRoundTrip& begun, std::span<const Run* const> driven,
                                         Limit longest, Prefers prefers = Prefers::Transfers) const;

    /// By a transfer at once, whatever the rules say. Nothing if no way leads there.
    std::optional<DatedRoundTrip> straightHome(DatedRoundTrip begun) const;

    /// With one more leg, whatever the rules say.
    DatedRoundTrip with(DatedRoundTrip begun, DatedLeg next) const {
        push(begun, std::move(next));
        return begun;
    }

    /// Whether it keeps every rule by itself.
    bool isLawful(const DatedRoundTrip& roundTrip) const;

    /// Whether it leads from its depot back there, and its transfers take what they take now.
    bool hasCurrentTransfers(const DatedRoundTrip& roundTrip) const;

private:
    /// A change of place, in the time between two runs. An end is open before the first and after the last.
    struct Move {
        PlaceId from{};
        PlaceId to{};
        std::optional<Moment> after;
        std::optional<Moment> before;
    };

    /// The legs that could make it, best first.
    std::vector<DatedLeg> waysToMake(const Move& move, Minutes time, Prefers prefers) const;
    std::vector<DatedLeg> ridesFor(const Move& move, Minutes time) const;
    bool append(DatedRoundTrip& roundTrip, const Move& move, const Run* next, Limit longest, Prefers prefers,
                bool judgesEachWay) const;
    void push(DatedRoundTrip& roundTrip, DatedLeg leg) const;

    const DatedCompany& company_;
    std::optional<Date> firstDate_;
    Moment now_;
    labour::Horizon horizon_;
    Minutes restGap_;
    std::map<std::pair<PlaceId, PlaceId>, std::vector<const Run*>> rides_;
};

} // namespace homeward
