#pragma once

#include "assignment/watch.h"
#include "roster/search/quick_test.h"

#include <random>

namespace homeward::roster {

/// A crew as the search sees it.
struct SearchCrew {
    CrewId id = noCrew;           ///< noCrew for one that the search has added.
    const Crew* record = nullptr; ///< Never null.
    bool isSpare = false;         ///< The search tries to do without it.
    bool isOpen = true;           ///< It may be given work.
    double share = 1;             ///< Of the work, beside a crew on full hours that is there every day.
    Workload workload = {};
    const DateSet* spareDates = nullptr; ///< By the rota, if it has any.
    bool isStandIn = false;              ///< It takes only work that lies after the roster.

    bool isSpareOn(Date date) const { return spareDates != nullptr && spareDates->contains(date); }
};

/// The state that the moves work on: one depot's crews with their workloads. No move makes one unlawful.
class Staffing {
public:
    /// Each crew starts with its fixed round trips. The arguments must outlive it.
    Staffing(const Roster& roster, DepotId depot, const DepotWork& work, const Watch& watch);

    std::vector<SearchCrew> crews;

    const DepotWork& work() const { return work_; }
    const QuickTest& test() const { return test_; }
    const Watch& watch() const { return watch_; }

    /// Nothing if the crew may have this workload, which differs from its own only in round trips that depart
    /// within `changed`. isBarred() is the caller's to test. It costs a step.
    std::optional<QuickTest::Fault> faultIn(const SearchCrew& crew, const Workload& workload,
                                            Interval changed) {
        ++steps_;
        return test_.faultIn(workload, changed, *crew.record);
    }

    /// The search is budgeted in steps, so that it does not depend on the clock.
    long long steps() const { return steps_; }
    void spend(int steps) { steps_ += steps; }

    /// A number from 0 up to `count`. The same input always draws the same numbers.
    int draw(std::integral auto count) { return static_cast<int>(dice_() % static_cast<unsigned>(count)); }

    /// The moves change the crew of no round trip that departs outside this time.
    Interval reach() const { return reach_; }
    void setReach(Interval departures) {
        reach_ = {std::max(departures.begins, work_.movable().begins),
                  std::min(departures.ends, work_.movable().ends)};
    }
    bool mayMove(int roundTrip) const {
        return !work_[roundTrip].isFixed && work_[roundTrip].departs >= reach_.begins &&
               work_[roundTrip].departs < reach_.ends;
    }

    /// By an absence, or by its terms.
    bool isBarred(const SearchCrew& crew, int roundTrip) const;

    /// Keeps a listed crew from work at a time, as an absence does, until the last such call is taken back.
    void keepFree(CrewId crew, Interval time) { absences_[crew].push_back(time); }
    void takeBackLastFree(CrewId crew) { absences_[crew].pop_back(); }

    bool hasOpenWork(const SearchCrew& crew) const;

    /// Removes and gives the round trips that are not fixed.
    std::vector<int> strip(SearchCrew& crew) const;

    /// Insertion, the simplest move: gives a crew a round trip if that is lawful.
    bool tryGive(SearchCrew& crew, int roundTrip);

    /// All of them, which rise, or none. Some rules allow the whole and not each part.
    bool tryGiveAll(SearchCrew& crew, const std::vector<int>& roundTrips);

    /// To the first crew that can take it, or else to a new spare one: a stand-in, for work after the roster.
    void giveOrHire(int roundTrip);

private:
    const DepotWork& work_;
    const Watch& watch_;
    QuickTest test_;
    Interval reach_;
    ById<CrewId, std::vector<Interval>> absences_;
    ById<CrewId, std::vector<bool>> barredByTerms_; ///< Empty for a crew that has none.
    std::mt19937 dice_;
    long long steps_ = 0;
};

} // namespace homeward::roster
