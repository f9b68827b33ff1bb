#pragma once

#include "labour/allowances.h"
#include "labour/horizon.h"
#include "network/dated_round_trip.h"

#include <set>

namespace homeward::labour {

/// Indices in a WorkLog's round trips.
using Parties = std::set<int>;

/// A rule that one crew's work breaks.
struct Finding {
    const Rule* rule;
    Moment when;
    Value shortfall; ///< A count if the rule is one, and else a length.
    Parties parties; ///< The round trips that take part.
};

/// One crew's work, laid out for the families of rules to judge, with what they find. It is written to be
/// plainly right, and not to be quick.
class WorkLog {
public:
    struct Entry {
        const DatedRoundTrip* roundTrip;
        bool isOwn; ///< It is of the roster that is judged, and not of one before or after.
        /// With the same legs, where it was worked at other times. The plan says where one shift ends.
        const DatedRoundTrip* planned = nullptr;
    };

    /// A leg, or a part of it between breaks whose times are known.
    struct WorkedLeg : Spell {
        const DatedLeg* leg;
        int roundTrip;
    };

    struct Shift {
        Interval duty; ///< From sign-on to sign-off.
        std::vector<WorkedLeg> legs;
        Parties parties;
        bool startsAtHome = false;
        Interval planned = {};
        Interval onTheRoad = {}; ///< From its first departure to its last arrival.
    };

    struct Sum {
        Minutes amount{};
        Parties parties;
    };

    /// `entries` are in order of departure, and may overlap. `absences` may too.
    WorkLog(std::vector<Entry> entries, std::vector<DateRange> absences, const Horizon& horizon,
            const Zone& zone);

    const Horizon& horizon() const { return horizon_; }
    const RuleSet& rules() const { return horizon_.rules(); }
    Allowances allowances() const { return allowancesOf(rules()); }
    const Zone& zone() const { return zone_; }
    const std::vector<Shift>& shifts() const { return shifts_; }

    int count() const { return static_cast<int>(entries_.size()); }
    const DatedRoundTrip& roundTrip(int index) const { return *entries_[index].roundTrip; }
    Interval away(int index) const { return roundTrip(index).away(rules()); }

    /// The time at home before a round trip. Before the first it is very long, and at `count()` it is the
    /// very long time after the last. It is negative where round trips overlap.
    Interval homeBefore(int index) const { return home_[index]; }

    /// The dates that the crew's work touches.
    DateRange dates() const;
    int daysPresent(DateRange dates) const;

    Minutes amountIn(Measure measure, const Shift& shift, Interval window) const;
    Sum sumIn(Measure measure, Interval window) const;

    /// Notes a shortfall above zero, unless it lies wholly in other rosters, whose business it is. Says
    /// whether it did.
    bool report(const Rule& rule, Moment when, Value shortfall, Parties parties);
    const std::vector<Finding>& findings() const { return findings_; }

private:
    void findShifts();

    std::vector<Entry> entries_;
    std::vector<DateRange> absences_;
    const Horizon& horizon_;
    const Zone& zone_;
    std::vector<Interval> home_;
    std::vector<Shift> shifts_;
    std::vector<Finding> findings_;
};

/// `first`, `last` and all between them.
Parties allFrom(int first, int last);

} // namespace homeward::labour
