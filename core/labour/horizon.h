#pragma once

#include "labour/rule.h"

namespace homeward::labour {

/// A roster's dates among those of the rosters that adjoin it, and the windows of dates that follow from
/// them. Rosters in a row must keep a rule as one roster would, as far as they set it alike.
class Horizon {
public:
    struct Period {
        DateRange dates;
        RuleSet rules;
    };

    /// `others` may overlap the roster and leave gaps. Only their days outside it count, as far as they
    /// follow on without a gap.
    Horizon(DateRange dates, RuleSet rules, const std::vector<Period>& others = {});

    DateRange dates() const { return periods_[own_].dates; }
    const RuleSet& rules() const { return periods_[own_].rules; }

    /// The dates on which work can bear on the roster's.
    DateRange reach() const;

    /// The part of the reach in which it matters how a crew works. Beyond it only counts are taken, for which
    /// it is enough to know when the crew is away. `worked` are the dates that the roster's own work touches.
    DateRange closeReach(DateRange worked) const;

    /// From Monday to Monday: the calendar weeks in which weekly rests are counted.
    DateRange countedWeeks(const Rule& rule) const;

    /// The roster, and each run of adjoining rosters that holds it and is no longer than a year. The shortest
    /// come first.
    ///
    /// In this and the next, rosters that do not yet fill four weeks are given the four weeks that begin with
    /// them. Otherwise they could use up more than the roster that completes them can make good.
    std::vector<DateRange> runs(const Rule& rule) const;

    /// The runs of adjoining rosters that last four weeks or more, less those that can be split in two such
    /// runs: where the parts keep an average, the whole does.
    std::vector<DateRange> averaged(const Rule& rule) const;

private:
    std::vector<DateRange> alike(const Rule& rule) const;

    std::vector<Period> periods_; ///< In order.
    std::size_t own_ = 0;
};

} // namespace homeward::labour
