#pragma once

#include "cutting/cut.h"

namespace homeward::cutting {

/// What a search is ready to put up with. A fault is priced and not forbidden, so that the search can cross
/// it.
class Climate {
public:
    /// `minute` is the cost of a minute, by which the prices of faults are scaled.
    explicit Climate(double minute) : minute_(minute), faultPrice_(2 * minute), sharePrice_(minute / 2) {}

    double temperature = 0;

    /// The share of the duties that may have a fault before its price rises.
    double tolerance = 0;

    /// The reward for fullness. Where a short duty is paid as much as a full one, nothing else would lead the
    /// search to empty one.
    double lure = 0;

    double valueOf(const Price& day) const {
        return static_cast<double>(day.cost) + faultPrice_ * static_cast<double>(day.fault) +
               sharePrice_ * static_cast<double>(std::max(0LL, day.share)) -
               lure * static_cast<double>(day.fullness);
    }

    /// The most by which this move may make things worse.
    double drawAllowance(Random& random) const;

    /// Raises the prices of faults to at least so many minutes, for a search that has no time left to learn
    /// them.
    void insistOn(double price);

    void adapt(const Price& day, int faultyDuties, int duties);
    bool isDesperate() const { return faultPrice_ >= dearest * minute_; }

    /// After two searches have gone their own ways.
    void meet(const Climate& other);

private:
    static constexpr double dearest = 2000;

    double minute_;
    double faultPrice_;
    double sharePrice_;
};

} // namespace homeward::cutting
