#pragma once

#include "labour/horizon.h"
#include "roster/timeline.h"

#include <memory>

namespace homeward::roster {

/// One crew's round trips, as rising indices in a DepotWork, which is also their order in time.
using Workload = std::vector<int>;

/// One depot's round trips, packed for the search, with those that its crews work in other rosters.
class DepotWork {
public:
    using Leg = Spell;

    struct RoundTrip {
        Moment departs{};
        Moment arrives{};
        int firstLeg = 0;
        int endLeg = 0;
        Load load = {};                    ///< Nothing for the work of other rosters.
        std::optional<int> inRoster;       ///< Its index there.
        CrewId crew = noCrew;              ///< Where the rosters have it now.
        bool isFixed = false;              ///< Locked, past, or of another roster.
        std::optional<Date> dutyDate = {}; ///< Of a whole duty.
        Interval unpaid = {};
        const DatedRoundTrip* source = nullptr;
    };

    /// Round trips that leave before `now` are fixed. `ahead` are some that follow the roster's dates. It
    /// points into
    /// its arguments.
    DepotWork(const Roster& roster, DepotId depot, Moment now, const Timeline& others,
              std::span<const DatedRoundTrip> ahead = {});

    int count() const { return static_cast<int>(roundTrips_.size()); }
    const RoundTrip& operator[](int index) const { return roundTrips_[index]; }
    std::span<const Leg> legsOf(int index) const {
        return {legs_.begin() + roundTrips_[index].firstLeg, legs_.begin() + roundTrips_[index].endLeg};
    }

    /// The roster's round trips that are not fixed.
    const std::vector<int>& open() const { return open_; }

    /// Those after the roster's dates that no roster has yet. They are not fixed either.
    const std::vector<int>& ahead() const { return ahead_; }

    /// In which all of those two kinds depart.
    Interval movable() const { return movable_; }

    const labour::Horizon& horizon() const { return horizon_; }
    const labour::RuleSet& rules() const { return horizon_.rules(); }
    const Zone& zone() const { return zone_; }

    /// From sign-on to sign-off.
    Interval away(int index) const {
        return {roundTrips_[index].departs - rules().signOn, roundTrips_[index].arrives + rules().signOff};
    }

    /// From Monday to Monday, the calendar weeks that the round trips touch.
    DateRange weeks() const { return weeks_; }

    /// Whether two lie so close that no crew can work both.
    bool clash(int x, int y) const {
        const RoundTrip& one = roundTrips_[x];
        const RoundTrip& other = roundTrips_[y];
        const bool areDuties = one.dutyDate && other.dutyDate;
        const Minutes gap = areDuties ? restGap_ : leastGap_;
        return (one.departs < other.arrives + gap && other.departs < one.arrives + gap) ||
               (areDuties && one.dutyDate == other.dutyDate);
    }

    /// The first of a workload's round trips that departs at a moment or after it.
    template <typename Indices>
    auto firstFrom(Indices& workload, Moment moment) const {
        return std::ranges::partition_point(workload,
                                            [&](int index) { return roundTrips_[index].departs < moment; });
    }

private:
    DateRange datesWorked() const;
    void addOutsideWork(const Roster& roster, DepotId depot, const Timeline& others, DateRange close);
    void add(const DatedRoundTrip& roundTrip, RoundTrip packed);

    labour::Horizon horizon_;
    Zone zone_;
    Minutes leastGap_{}; ///< From an arrival home to the next departure.
    Minutes restGap_{};
    DateRange weeks_;
    std::vector<RoundTrip> roundTrips_;
    std::vector<Leg> legs_;
    std::vector<std::shared_ptr<const DatedRoundTrip>> worked_; ///< The sources that differ from the plan.

    std::vector<int> open_;
    std::vector<int> ahead_;
    Interval movable_;
};

} // namespace homeward::roster
