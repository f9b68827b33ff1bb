#pragma once

#include "pairing/mending.h"
#include "project/project.h"
#include "roster/make_roster.h"

namespace homeward {

/// A stored roster's round trips, brought up to date with the timetables from a date on.
class MendedOrders {
public:
    /// The arguments must outlive it. A round trip that has left by `now` keeps its trips while they connect
    /// at all, and else its crew is brought home.
    MendedOrders(const roster::Roster& old, const Project& project, Date from, const Watch& watch,
                 std::optional<Moment> now = {});

    /// Whether every run has the round trip that it had, at the same times.
    bool isUnchanged() const { return isUnchanged_; }

    /// The ways to pair the runs that have no round trip, all different. The first opens no other round trip,
    /// and the later ones try other depots for new runs, or open some.
    std::vector<roster::Order> orders() const;

private:
    void settleEarlierWork();
    void renew(const roster::RosteredRoundTrip& roundTrip);
    std::optional<DatedRoundTrip> followed(const roster::RosteredRoundTrip& roundTrip) const;
    DatedRoundTrip asFarAsItRuns(const DatedRoundTrip& roundTrip) const;
    std::optional<DatedRoundTrip> broughtHome(const DatedRoundTrip& planned, DatedRoundTrip begun,
                                              Moment now) const;
    void findNewRuns();
    roster::Order orderWith(std::optional<DepotId> forNewRuns, bool opens) const;
    std::vector<DepotId> depotsWithMostToSpare() const;

    const roster::Roster& old_;
    const Project& project_;
    Date from_;
    const Watch& watch_;
    std::optional<Moment> now_;
    roster::Order base_; ///< With the round trips that left before the date.
    std::unique_ptr<Mender> mender_;
    std::vector<roster::RosteredRoundTrip> kept_;
    Settled taken_;
    LooseRuns loose_;
    bool isUnchanged_ = true;
};

} // namespace homeward
