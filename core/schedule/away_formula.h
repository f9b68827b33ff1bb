#pragma once

#include "assignment/cost_matrix.h"
#include "schedule/departures.h"
#include "schedule/rules.h"

#include <algorithm>

namespace homeward {

/// The time away of docs/model.md, in its one place. It runs for every cell of the matrix, so it works in
/// plain 32-bit minutes, without division or branches, and the compiler can take several cells at once.
class AwayFormula {
public:
    using Cost = assignment::Cost;

    /// What the formula needs of a departure. The two `ready` times are within the period.
    struct Leg {
        Cost departs;
        Cost duration;
        Cost readyAfterLayover;
        Cost readyAfterRest;
    };

    struct Timing {
        Cost layover;
        Cost away;
        bool sleepsOver;
    };

    AwayFormula(const Rules& rules, Minutes period)
        : period_(plain(period)), minLayover_(plain(rules.minLayover)),
          minRest_(plain(std::max(rules.minLayover, rules.signOff + rules.rest + rules.signOn))),
          signing_(plain(rules.signOn + rules.signOff)), maxShift_(plain(rules.maxShift)),
          maxDriving_(plain(rules.maxDriving)), maxLayover_(plain(rules.maxLayover)),
          maxAway_(plain(rules.maxAway)) {}

    Leg leg(const Departure& departure) const {
        const Cost arrives = plain(departure.departs + departure.duration);
        return {plain(departure.departs), plain(departure.duration), (arrives + minLayover_) % period_,
                (arrives + minRest_) % period_};
    }

    Timing timing(const Leg& out, const Leg& back) const {
        const Cost driving = out.duration + back.duration;
        const Cost sameShift = minLayover_ + wait(out.readyAfterLayover, back.departs);
        const Cost afterRest = minRest_ + wait(out.readyAfterRest, back.departs);
        const bool sleepsOver =
            std::max(signing_ + driving + sameShift - maxShift_, driving - maxDriving_) > 0;
        const Cost layover = sleepsOver ? afterRest : sameShift;
        return {layover, signing_ + driving + layover, sleepsOver};
    }

    /// The time away, or `forbidden` if it or the layover is over its limit.
    Cost cost(const Leg& out, const Leg& back) const {
        const Timing times = timing(out, back);
        return std::max(times.layover - maxLayover_, times.away - maxAway_) > 0 ? assignment::forbidden
                                                                                : times.away;
    }

private:
    static Cost plain(Limit value) {
        return value ? static_cast<Cost>(value->count()) : assignment::forbidden;
    }

    Cost wait(Cost ready, Cost departs) const { return departs - ready + (departs < ready ? period_ : 0); }

    Cost period_;
    Cost minLayover_;
    Cost minRest_;
    Cost signing_;
    Cost maxShift_;
    Cost maxDriving_;
    Cost maxLayover_;
    Cost maxAway_;
};

} // namespace homeward
