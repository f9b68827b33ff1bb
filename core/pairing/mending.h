#pragma once

#include "assignment/watch.h"
#include "pairing/itinerary.h"
#include "pairing/line_mending.h"

#include <memory>

namespace homeward {

/// Brings round trips up to date one by one, where pairRuns() would plan them all again. As there, two runs
/// of a line go together by the plan's own formula, and whatever is left is joined by transfers or by a ride.
class Mender {
public:
    /// For the runs that are listed on some dates. The company must outlive it.
    Mender(const DatedCompany& company, DateRange dates);

    const std::map<RunKey, const Run*>& runs() const { return runs_; }

    /// The run of a drive or a ride, even if it has been moved across midnight. Null if it is gone.
    const Run* runOf(const DatedLeg& leg) const;

    /// Whether its runs have the times, and its transfers the lengths, that it gives them.
    bool isAsListed(const DatedRoundTrip& roundTrip) const;

    /// With the times that its runs have now. Nothing if one is gone, or it no longer keeps the rules. Pins
    /// and bans are not rules.
    std::optional<DatedRoundTrip> renewed(const DatedRoundTrip& roundTrip, Moment now) const;

    /// Brings home a crew that has set out on the legs of `begun`, and cannot go on as planned. It drives
    /// what it can of `left`, which rise in time. If nothing leads home, it stays where it is.
    DatedRoundTrip finished(const DatedRoundTrip& begun, std::span<const Run* const> left, Moment now) const;

    /// The round trips of as many as can go out and back on their own line. Throws Cancelled.
    std::vector<DatedRoundTrip> pairs(const LooseRuns& loose, const Watch& watch) const;

    /// Puts each into a round trip, which is stranded if there is no lawful one. Throws Cancelled.
    std::vector<DatedRoundTrip> join(LooseRuns loose, const Watch& watch) const;

private:
    const LineMending* lineOf(const Run& run) const;
    std::optional<DatedRoundTrip> renewedPair(const DatedRoundTrip& roundTrip) const;
    DatedRoundTrip homeByBus(const DatedRoundTrip& begun, std::span<const Run* const> left, Moment now) const;
    std::vector<DatedRoundTrip> joinByTransfers(LooseRuns loose, const Watch& watch) const;
    std::vector<DatedRoundTrip> joinAt(std::optional<DepotId> only, const Itineraries& itineraries,
                                       const LooseRuns& loose, const Watch& watch) const;
    const Itineraries& itinerariesFrom(Moment now) const;

    const DatedCompany& company_;
    DateRange dates_;
    std::vector<Run> all_;
    std::map<RunKey, const Run*> runs_;

    // Made when first asked for, since most repairs touch one line.
    mutable std::map<Ends, std::unique_ptr<LineMending>> lines_;
    mutable std::map<Moment, Itineraries> itineraries_;
};

} // namespace homeward
