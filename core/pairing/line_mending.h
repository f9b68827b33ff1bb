#pragma once

#include "pairing/dated_company.h"
#include "pairing/line_runs.h"
#include "pairing/loose_runs.h"

namespace homeward {

/// The Mender's part for the runs of one line that has a depot at an end. Its round trips go out and back,
/// and have the company's places and depots.
class LineMending {
public:
    /// The line and the company must outlive it.
    LineMending(const CompanyLine& line, const Base& base, const DatedCompany& company, DateRange dates);
    LineMending(const LineMending&) = delete;
    LineMending& operator=(const LineMending&) = delete;

    /// On these two runs, if the rules allow it.
    std::optional<DatedRoundTrip> renewed(const DatedRoundTrip& roundTrip, const Run& out,
                                          const Run& back) const;

    /// As many as can be made, with the fewest new partners and then the least time away.
    std::vector<DatedRoundTrip> pairs(const LooseRuns& loose, const Watch& watch) const;

    /// With the ride that brings its crew home soonest, from `depot` if it can be. Otherwise it is stranded.
    DatedRoundTrip withRide(const Run& run, std::optional<DepotId> depot, const LooseRuns& loose) const;

private:
    Terminal originOf(const Run& run) const {
        return run.trip->from == whole_.ends.a ? Terminal::A : Terminal::B;
    }
    int indexOf(const Run& run) const { return all_.find(originOf(run), run.trip->id, run.date).value(); }
    RunKey keyAt(Terminal from, int index) const { return keyOf(all_.from(from)[index], free_.network); }
    DatedRoundTrip roundTripOf(const Connection& connection) const;
    bool leavesInTime(const Connection& connection, const LooseRuns& loose) const;
    std::optional<assignment::Cost> costOf(Pair pair, const LooseRuns& loose) const;

    const CompanyLine& whole_;
    Base base_;
    const Network& network_;
    DatedLine free_;   ///< Without pins and bans, which do not bind a round trip that exists.
    DatedLine banned_; ///< A ban still holds for a new pair.
    LineRuns all_;
    LineRuns allowed_; ///< The same runs in the same order.
};

} // namespace homeward
