#pragma once

#include "pairing/mending.h"
#include "pairing/pairing.h"
#include "planning/operation.h"

namespace homeward {

/// The round trips of all rosters, brought up to date with the timetables as one line of time. Which roster
/// holds a round trip makes no difference:
///
///  - What has left by `now` stands.
///  - A crew that is away goes on while its trips connect and it is fit to drive, and else is brought home.
///  - A round trip that has yet to leave stays if its runs exist and it keeps the rules.
///  - All other runs are paired afresh.
///
/// No crew is given other work here.
class MendedTimeline {
public:
    struct Scope {
        DateRange dates; ///< Rosters hold all of them. The last of those is mended to its end.
        Moment now{};
        std::set<RunKey> corrected = {}; ///< See underWay().

        /// Only isUnchanged() will be asked, so absences and the past do not count.
        bool onlyLooks = false;
    };

    /// The operation and the watch must outlive it. Throws Cancelled.
    MendedTimeline(const Operation& operation, Scope scope, const Watch& watch);

    /// Whether every run has the round trip that it had, at the same times.
    bool isUnchanged() const { return isUnchanged_; }

    /// The ways to pair the runs that have no round trip, all different. The first opens no other round trip,
    /// and the later ones try other depots for new runs, or open some. Throws Cancelled.
    std::vector<roster::Timeline> ways() const;
    roster::Timeline firstWay() const { return wayWith(std::nullopt, false); }

private:
    /// What a roster keeps.
    struct Kept {
        std::vector<roster::RosteredRoundTrip> roundTrips;
        std::vector<roster::RosteredRoundTrip> carriedIn;
    };

    /// A crew that has set out and cannot go on as planned.
    struct Stuck {
        int roster = 0;
        bool isCarriedIn = false;
        roster::RosteredRoundTrip begun;
        std::vector<const Run*> left;
    };

    Moment nowFor(int index, bool isCarriedIn) const;
    bool isFitFor(int index, roster::CrewId crew, Interval time) const;
    void take(const DatedRoundTrip& roundTrip);
    void keep(int index, bool isCarriedIn, const roster::RosteredRoundTrip& roundTrip);
    void keepExtra(int index, const roster::RosteredRoundTrip& extra);
    void release(const DatedRoundTrip& roundTrip, std::optional<DepotId> depot);
    void follow(int index, bool isCarriedIn, const roster::RosteredRoundTrip& roundTrip);
    void renew(int index, const roster::RosteredRoundTrip& roundTrip);
    void findNewRuns();
    void letRidersDrive();
    bool mayOpen(const roster::RosteredRoundTrip& roundTrip) const;
    void openLoneRunsThatFindPartners();
    void bringHome(Stuck stuck);
    std::map<int, Kept> keptAfterOpening(LooseRuns& loose) const;
    roster::Timeline wayWith(std::optional<DepotId> forNewRuns, bool opens) const;
    std::vector<DepotId> depotsWithMostToSpare() const;

    const Operation& operation_;
    const roster::Timeline& rosters_;
    const Network& network_;
    Scope scope_;
    const Watch& watch_;
    int first_; ///< The rosters of the scope.
    int last_;
    Mender mender_;
    std::map<int, Kept> kept_;
    std::vector<Stuck> stuck_;
    std::set<RunKey> taken_;
    LooseRuns loose_;
    bool isUnchanged_ = true;
};

} // namespace homeward
