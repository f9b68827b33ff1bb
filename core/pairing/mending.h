#pragma once

#include "pairing/dated_company.h"
#include "pairing/pairing.h"

#include <memory>

namespace homeward {

/// Runs that need a round trip.
struct LooseRuns {
    /// With the depot at which each must stay, if it can.
    std::map<RunKey, std::optional<DepotId>> runs = {};

    /// The run that each goes with now. As few as possible get another.
    std::map<RunKey, RunKey> partners = {};

    /// Runs after the roster's dates. They may be partners, and need no round trip of their own.
    std::set<RunKey> spare = {};

    Minutes longest{}; ///< Two runs are not paired for longer.
    Interval leaving;  ///< When a round trip may leave.

    /// No crew is sent on a ride or a transfer that leaves before then.
    std::optional<Moment> now = {};
};

/// Brings round trips up to date one by one, where pairRuns() would plan them all again.
class Mender {
public:
    Mender() = default;
    Mender(const Mender&) = delete;
    Mender& operator=(const Mender&) = delete;
    virtual ~Mender() = default;

    virtual const std::map<RunKey, const Run*>& runs() const = 0;

    /// With the times that its runs have now. Nothing if one is gone, or it no longer keeps the rules. Pins
    /// and bans are not rules.
    virtual std::optional<DatedRoundTrip> renewed(const DatedRoundTrip& roundTrip) const = 0;

    /// Brings home a crew that has set out on the legs of `begun`, and cannot go on as planned. `left` are
    /// the runs that it had yet to drive. Nothing if there is no way, or if join() serves as well.
    virtual std::optional<DatedRoundTrip> finished(const DatedRoundTrip& begun,
                                                   std::span<const Run* const> left, Moment now) const = 0;

    /// Puts each into a round trip, which is stranded if there is no lawful one. Throws Cancelled.
    virtual std::vector<DatedRoundTrip> join(const LooseRuns& loose, const Watch& watch) const = 0;

    /// Whether join() may find less riding if it is also given runs that have a partner.
    virtual bool gainsByOpening() const = 0;
};

/// For the runs that are listed on some dates.
std::unique_ptr<Mender> menderOf(DatedLine line, DateRange dates);

/// No round trip leaves before `earliest`. Unless `hasNewRules`, one that has not changed is not judged
/// again.
std::unique_ptr<Mender> menderOf(DatedCompany company, DateRange dates, Date earliest, bool hasNewRules);

} // namespace homeward
